using Firth.Pipeline.Core;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Pipeline.Preparing;

/// <summary>One translation of a glossary's term, and the forms in which a text may hold it.</summary>
internal sealed class TermRendering(string text, bool isExact, ModelContents model)
{
    // An acronym takes its ending in small letters.
    private const int LongestAcronym = 3;

    /// <summary>As the glossary writes it.</summary>
    public string Text => text;

    public string[] Words { get; } = model.Text.Target.Words(text);

    /// <summary>Scripts without spaces have no words to inflect, and no form changes a mark or a number.</summary>
    public bool IsExact => isExact || Words is [] || Characters.IsUnspaced(text) || Words.Any(word => !word.Any(char.IsLetter));

    private HashSet<string>[] Forms => field ??= Array.ConvertAll(Words, word =>
        IsExact || word.Any(char.IsDigit) ? [word] : Morphology.Of(model).Target.PossibleForms(word).ToHashSet());

    /// <summary>Whether some words start with one of its forms, or with a compound that holds one.</summary>
    public bool IsAt(ReadOnlySpan<string> words) => IsFormAt(words)
        || (!IsExact && Words.Length == 1 && words is [var first, ..]
        && Morphology.Of(model).Target.FindInCompound(first, Forms[0]) is not null);

    public bool IsFormAt(ReadOnlySpan<string> words)
    {
        int same = 0;
        while (same < Math.Min(words.Length, Words.Length) && Forms[same].Contains(words[same]))
            same++;
        return same == Words.Length && same > 0;
    }

    public bool IsIn(ReadOnlySpan<string> words)
    {
        while (!words.IsEmpty && !IsAt(words))
            words = words[1..];
        return !words.IsEmpty;
    }

    /// <summary>One of its forms, with the glossary's capitals and spaces.</summary>
    public string Write(IReadOnlyList<string> form)
    {
        string written = text;
        Token[] tokens = model.Text.Target.Tokenize(text);
        for (int place = tokens.Length - 1; place >= 0; place--)
        {
            string typed = text[tokens[place].Start..tokens[place].End], word = form[place];
            int start = typed.Length == Words[place].Length ? word.AsSpan().CommonPrefixLength(Words[place]) : 0;
            int end = start > 0 || typed.Length != Words[place].Length ? 0
                : word.Reverse().Zip(Words[place].Reverse()).TakeWhile(letters => letters.First == letters.Second).Count();
            string changed = word == Words[place] ? typed : typed[..start] + word[start..^end] + typed[^end..];
            if (Casing.ShapeOf(text) == CaseShape.Upper && (start < typed.Length || typed.Length > LongestAcronym))
                changed = Casing.ToUpper(changed, model.Text.TargetHabits);
            written = written[..tokens[place].Start] + changed + written[tokens[place].End..];
        }
        return written;
    }
}
