using System.Text;
using Firth.Storage;
using Firth.Text.Scanning;

namespace Firth.Text.Subwords;

/// <summary>How pieces are learned and found. The numbers are stored.</summary>
internal enum PieceKind
{
    /// <summary>The commonest neighbours are merged again and again (Sennrich, Haddow and Birch 2016).</summary>
    BytePairs = 0,

    /// <summary>The pieces under which the running text is likeliest (Kudo 2018).</summary>
    Unigrams = 1,

    /// <summary>
    /// Those under which the list of distinct words is likeliest. A common word counts no more than a rare one, so it too comes apart
    /// into stem and affixes, as under Morfessor (Grönroos, Virpioja and Kurimo 2020).
    /// </summary>
    Morphs = 2,
}

/// <summary>The end of a word whose piece carries the <see cref="Segmenter.Space"/>. The numbers are stored.</summary>
internal enum WordEdge
{
    Start = 0,
    End = 1,
}

/// <summary>Cuts words into pieces that were learned from a text. Immutable, and safe to share between threads.</summary>
internal sealed class Segmenter
{
    /// <summary>Stands at one edge of each word, so that pieces give their words back. No model word holds it.</summary>
    public const char Space = ' ';

    /// <summary>Anything longer is no word, and is left whole.</summary>
    public const int LongestWord = 64;

    internal const int LongestPiece = 20;

    private const float UnknownLetterCost = 30;

    private readonly FlatArray<float> _costs;

    private Segmenter(PieceKind kind, WordEdge edge, Vocabulary pieces, FlatArray<float> costs) =>
        (Kind, Edge, Pieces, _costs) = (kind, edge, pieces, costs);

    public PieceKind Kind { get; }

    public WordEdge Edge { get; }

    /// <summary>Every letter of the text, and the longer pieces.</summary>
    public Vocabulary Pieces { get; }

    /// <param name="text">The text to learn from.</param>
    /// <param name="pieceCount">The most pieces, letters included. No letter is left out, and no piece that occurs once is made.</param>
    /// <param name="kind">How to learn them.</param>
    /// <param name="edge">Where words are marked.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Segmenter Learn(
        Corpus text, int pieceCount, PieceKind kind = PieceKind.BytePairs, WordEdge edge = WordEdge.Start,
        CancellationToken cancellation = default)
    {
        // The rarest words of a large text add nothing but time.
        const int MostWords = 100_000;
        int[] counts = text.CountWords();
        (string Word, int Count)[] all =
            [.. counts.Index().Where(word => word.Item > 0).Select(word => (text.Vocabulary[word.Index], word.Item))];
        var pieces = new Vocabulary.Builder();
        foreach ((string word, _) in all)
            Array.ForEach(IsWhole(word) ? [Marked(word, edge)] : Letters(Marked(word, edge)), letter => pieces.Add(letter));

        (string Word, int Count)[] words = [.. all.Where(word => !IsWhole(word.Word)).OrderByDescending(word => word.Count).Take(MostWords)
            .Select(word => (Marked(word.Word, edge), kind == PieceKind.Morphs ? 1 : word.Count))];
        int room = Math.Max(0, pieceCount - (pieces.Count - Vocabulary.FirstWord));
        (string Piece, float Cost)[] learned = kind == PieceKind.BytePairs
            ? BytePairLearner.Learn(words, room, cancellation)
            : UnigramLearner.Learn(words, room, cancellation);

        int[] ids = Array.ConvertAll(learned, piece => pieces.Add(piece.Piece));
        float[] costs = [.. Enumerable.Repeat(UnknownLetterCost, pieces.Count)];
        for (int index = learned.Length - 1; index >= 0; index--)
            costs[ids[index]] = learned[index].Cost;
        return new(kind, edge, pieces.Build(), costs);
    }

    public static Segmenter Read(Container file, string name) => new(
        file.Get<PieceKind>($"{name}/kind")[0], file.Get<WordEdge>($"{name}/edge")[0], Vocabulary.Read(file, $"{name}/pieces"),
        file.Get<float>($"{name}/costs"));

    /// <summary>The words of some pieces. The first or last may lack its <see cref="Space"/>.</summary>
    public static string[] Join(IEnumerable<string> pieces) => string.Concat(pieces).Split(Space, StringSplitOptions.RemoveEmptyEntries);

    public void Write(ContainerWriter file, string name)
    {
        file.Add<PieceKind>($"{name}/kind", [Kind]);
        file.Add<WordEdge>($"{name}/edge", [Edge]);
        Pieces.Write(file, $"{name}/pieces");
        file.Add($"{name}/costs", _costs);
    }

    /// <summary>A word as a single piece.</summary>
    public string Whole(string word) => Marked(word, Edge);

    /// <summary>A word's pieces. A letter that the text never had is a piece by itself, which <see cref="Pieces"/> lacks.</summary>
    public string[] Split(string word) =>
        IsWhole(word) ? [Whole(word)] : Kind == PieceKind.BytePairs ? Merge(Whole(word)) : Cheapest(Whole(word));

    internal static string[] Letters(string word) => [.. word.EnumerateRunes().Select(rune => rune.ToString())];

    // Half a surrogate pair would not survive as a letter.
    private static bool IsWhole(string word) =>
        word.Length > LongestWord || ModelWords.IsClassWord(word) || word.EnumerateRunes().Contains(Rune.ReplacementChar);

    private static string Marked(string word, WordEdge edge) => edge == WordEdge.Start ? Space + word : word + Space;

    /// <summary>Merges neighbours in the order in which their pieces were learned, which is their cost.</summary>
    private string[] Merge(string word)
    {
        List<string> pieces = [.. Letters(word)];
        while (true)
        {
            (int best, float lowest) = (-1, float.MaxValue);
            for (int left = 0, start = 0; left + 1 < pieces.Count; start += pieces[left++].Length)
            {
                int merged = Pieces.Find(word.AsSpan(start, pieces[left].Length + pieces[left + 1].Length));
                if (merged != Vocabulary.Unknown && _costs[merged] < lowest)
                    (best, lowest) = (left, _costs[merged]);
            }
            if (best < 0)
                return [.. pieces];
            pieces[best] += pieces[best + 1];
            pieces.RemoveAt(best + 1);
        }
    }

    private string[] Cheapest(string word)
    {
        Span<(float Cost, int End)> rest = stackalloc (float, int)[word.Length + 1];
        rest[^1] = (0, word.Length);
        for (int start = word.Length - 1; start >= 0; start--)
        {
            int next = start + (char.IsHighSurrogate(word[start]) ? 2 : 1);
            rest[start] = (UnknownLetterCost + rest[next].Cost, next);
            for (int end = next; end <= Math.Min(word.Length, start + LongestPiece); end++)
            {
                int piece = Pieces.Find(word.AsSpan(start..end));
                if (piece != Vocabulary.Unknown && _costs[piece] + rest[end].Cost < rest[start].Cost)
                    rest[start] = (_costs[piece] + rest[end].Cost, end);
            }
        }

        List<string> pieces = [];
        for (int start = 0; start < word.Length; start = rest[start].End)
            pieces.Add(word[start..rest[start].End]);
        return [.. pieces];
    }
}
