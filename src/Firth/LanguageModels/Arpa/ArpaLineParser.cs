using System.Globalization;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Input;
using Firth.Text;

namespace Firth.LanguageModels.Arpa;

/// <summary>Parses the n-gram lines of one ARPA file. Its unigrams join the vocabulary, and longer n-grams may hold only those.</summary>
internal sealed class ArpaLineParser
{
    private readonly string _file;
    private readonly Vocabulary.Builder _vocabulary;

    // By the hash of a unigram as the file spells it, with accents composed.
    private readonly HashIndex<int> _ids = new();

    public ArpaLineParser(string file, Vocabulary.Builder vocabulary)
    {
        (_file, _vocabulary) = (file, vocabulary);
        Remember("<unk>", Vocabulary.Unknown);
        Remember("<UNK>", Vocabulary.Unknown);
        Remember("<s>", Vocabulary.SentenceStart);
        Remember("</s>", Vocabulary.SentenceEnd);
    }

    /// <summary>Fills <paramref name="words"/> from a line that has no white space at either end, and gives its weights.</summary>
    public DraftNgram Parse(ReadOnlySpan<char> text, long line, Span<int> words)
    {
        float probability = ParseWeight(TakeField(ref text), line, words.Length);
        foreach (ref int word in words)
        {
            ReadOnlySpan<char> spelling = TakeField(ref text);
            if (spelling.IsEmpty)
                throw Malformed(line, "words are missing", words.Length);
            if (!_ids.TryGet(Hash.Of(spelling), out word))
                word = IdOfUnseen(spelling.ToString(), line, words.Length);
        }

        return new() { Probability = probability, BackOff = text.IsEmpty ? 0 : ParseWeight(text, line, words.Length) };
    }

    private static ReadOnlySpan<char> TakeField(ref ReadOnlySpan<char> rest)
    {
        int end = rest.IndexOfAny(' ', '\t');
        ReadOnlySpan<char> field = end < 0 ? rest : rest[..end];
        rest = rest[field.Length..];
        while (rest is [' ' or '\t', ..])
            rest = rest[1..];
        return field;
    }

    private int Remember(string spelling, int id) => _ids.GetOrAdd(Hash.Of<char>(spelling), out _) = id;

    private int IdOfUnseen(string spelling, long line, int length)
    {
        string composed = Nfc.Of(spelling);
        if (_ids.TryGet(Hash.Of<char>(composed), out int id))
            return id;
        return length == 1
            ? Remember(composed, _vocabulary.Add(ReservedWords.Unescape(composed)))
            : throw InputException.At(_file, line, $"'{spelling}' is not among the 1-grams. Add it there.");
    }

    private float ParseWeight(ReadOnlySpan<char> field, long line, int length)
    {
        if (float.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out float weight) && float.IsFinite(weight))
            return weight;
        return float.IsNegativeInfinity(weight) || field.Equals("-inf", StringComparison.OrdinalIgnoreCase)
            ? NgramLevel.Impossible
            : throw Malformed(line, $"'{field[..Math.Min(field.Length, 40)]}' is not a number", length);
    }

    private InputException Malformed(long line, string cause, int length)
    {
        string words = length == 1 ? "one word" : $"{length} words";
        return InputException.At(
            _file, line, $"{cause}. A line here must hold a log10 probability, {words} and perhaps a back-off, with a point in decimals.");
    }
}
