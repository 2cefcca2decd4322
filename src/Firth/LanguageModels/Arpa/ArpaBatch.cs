using System.Globalization;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.LanguageModels.Arpa;

/// <summary>A run of n-gram lines from one section of an ARPA file, which are parsed side by side and added in order.</summary>
internal sealed class ArpaBatch(string file, Vocabulary.Builder vocabulary)
{
    private const int Capacity = 1 << 14;
    private const int LinesPerPiece = 512;
    private const int Lookahead = 16;

    private readonly List<(string Text, long Number)> _lines = [];
    private readonly Arena<int> _words = new();
    private readonly Arena<DraftNgram> _ngrams = new();

    // The unigrams as the file spells them, with accents composed.
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _ids = new Dictionary<string, int>
    {
        ["<unk>"] = Vocabulary.Unknown,
        ["<UNK>"] = Vocabulary.Unknown,
        ["<s>"] = Vocabulary.SentenceStart,
        ["</s>"] = Vocabulary.SentenceEnd,
    }.GetAlternateLookup<ReadOnlySpan<char>>();

    public int Count => _lines.Count;

    public bool IsFull => Count == Capacity;

    /// <summary>The first line, in any batch so far, whose n-gram had been listed before.</summary>
    public long? FirstRepeatedLine { get; private set; }

    public void Add(string line, long number) => _lines.Add((line, number));

    public void Clear()
    {
        _lines.Clear();
        _words.Clear();
        _ngrams.Clear();
    }

    public void AddTo(DraftTrie trie, int length, Job job)
    {
        _words.Extend(Count * length);
        _ngrams.Extend(Count);

        // Unigrams give out ids, so they must be parsed in order.
        (length == 1 ? job with { Threads = 1 } : job).For((Count + LinesPerPiece - 1) / LinesPerPiece, piece =>
        {
            (int first, int end) = (piece * LinesPerPiece, Math.Min(Count, (piece + 1) * LinesPerPiece));
            var recent = new (ReadOnlyMemory<char> Spelling, int Id)[length];
            for (int line = first; line < end; line++)
                _ngrams[line] = Parse(line, _words.Slice(line * length, length), recent);
            trie.Link(_ngrams.Span[first..end], _words.Span[(first * length)..(end * length)], length);
        });

        for (int line = 0; line < Count; line++)
        {
            if (line + Lookahead < Count)
                trie.Expect(_words.Slice((line + Lookahead) * length, length));
            if (!trie.Add(_words.Slice(line * length, length), _ngrams[line]))
                FirstRepeatedLine ??= _lines[line].Number;
        }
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

    /// <summary>Files are sorted, so most words repeat the line before, which <paramref name="recent"/> holds.</summary>
    private DraftNgram Parse(int line, Span<int> words, (ReadOnlyMemory<char> Spelling, int Id)[] recent)
    {
        string text = _lines[line].Text;
        ReadOnlySpan<char> rest = text;
        float probability = ParseWeight(TakeField(ref rest), line, words.Length);
        for (int index = 0; index < words.Length; index++)
        {
            int start = text.Length - rest.Length;
            ReadOnlySpan<char> spelling = TakeField(ref rest);
            if (spelling.IsEmpty)
                throw Malformed(line, "words are missing", words.Length);
            if (!spelling.SequenceEqual(recent[index].Spelling.Span))
                recent[index] = (text.AsMemory(start, spelling.Length), IdOf(spelling, line, words.Length));
            words[index] = recent[index].Id;
        }

        return new() { Probability = probability, BackOff = rest.IsEmpty ? 0 : ParseWeight(rest, line, words.Length) };
    }

    private int IdOf(ReadOnlySpan<char> spelling, int line, int length)
    {
        if (_ids.TryGetValue(spelling, out int id))
            return id;
        string composed = Nfc.Of(spelling.ToString());
        if (_ids.TryGetValue(composed, out id))
            return id;
        return length == 1
            ? _ids[composed] = vocabulary.Add(ReservedWords.Unescape(composed))
            : throw Fault(line, $"'{spelling}' is not among the 1-grams. Add it there.");
    }

    private float ParseWeight(ReadOnlySpan<char> field, int line, int length)
    {
        if (float.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out float weight) && float.IsFinite(weight))
            return weight;
        return float.IsNegativeInfinity(weight) || field.Equals("-inf", StringComparison.OrdinalIgnoreCase)
            ? NgramLevel.Impossible
            : throw Malformed(line, $"'{field[..Math.Min(field.Length, 40)]}' is not a number", length);
    }

    private InputException Malformed(int line, string cause, int length) => Fault(line, $"{cause}. A line here must hold a log10 "
        + $"probability, {(length == 1 ? "one word" : $"{length} words")} and perhaps a back-off, with a point in decimals.");

    private InputException Fault(int line, string problem) => InputException.At(file, _lines[line].Number, problem);
}
