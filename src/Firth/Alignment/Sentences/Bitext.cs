using System.Text;
using Firth.Alignment.Joint;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Alignment.Sentences;

/// <summary>
/// All documents, end to end in each language. Words are compared by their stems, which both languages number alike, so that names,
/// numbers and cognates match before anything is learned.
/// </summary>
internal sealed class Bitext
{
    private const int StemLetters = 5;

    private readonly Vocabulary.Builder _stems = new();

    public Bitext((IReadOnlyList<string> Source, IReadOnlyList<string> Target)[] documents, Job job)
    {
        var next = new Stretch();
        Documents = Array.ConvertAll(documents, document =>
            next = new(next.Source + next.Sources, next.Target + next.Targets, document.Source.Count, document.Target.Count));
        Source = new([.. documents.SelectMany(document => document.Source)], StemOf, job);
        Target = new([.. documents.SelectMany(document => document.Target)], StemOf, job);
        StemCount = _stems.Count;
    }

    public Stretch[] Documents { get; }

    public Side Source { get; }

    public Side Target { get; }

    public int StemCount { get; }

    private static string WithoutAccents(string word) => Ascii.IsValid(word) ? word : string.Concat(word.EnumerateRunes().Select(letter =>
        Rune.IsLetter(letter) && $"{letter}".Normalize(NormalizationForm.FormD) is [var bare, >= '\u0300' and <= '\u036F', ..]
            ? $"{bare}"
            : $"{letter}"));

    private int StemOf(string word)
    {
        // Languages write the same number with other digits, separators and endings.
        string digits = string.Concat(word.Where(char.IsDigit).Select(digit => (char)('0' + char.GetNumericValue(digit))));
        return _stems.Add(digits != "" ? digits : Spelling.Stem(WithoutAccents(word), StemLetters));
    }
}
