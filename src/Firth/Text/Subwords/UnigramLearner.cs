using System.Runtime.InteropServices;

namespace Firth.Text.Subwords;

/// <summary>
/// Starts from every run of letters that recurs, and in turn estimates their probabilities by EM and drops those that the words can
/// best do without (Kudo 2018, section 3.2).
/// </summary>
internal sealed class UnigramLearner
{
    private const int SeedsPerPiece = 16, LeastSeeds = 50_000, PassesPerRound = 2;
    private const double KeptPerRound = 0.7;

    // Taken from each expected count, so that a piece that serves only one word fades.
    private const double Discount = 0.5;

    private readonly (string Word, int Count)[] _words;
    private readonly string[] _pieces;
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _ids;

    // For each word, the places of the pieces in it, in the order of their starts.
    private readonly Place[][] _places;

    // The first pieces are the letters, which are never dropped. A piece that was dropped has no probability.
    private readonly int _letters;
    private readonly double[] _probabilities;

    private UnigramLearner((string Word, int Count)[] words, int count)
    {
        KeyValuePair<string, int>[] letters = [.. words.SelectMany(word => Segmenter.Letters(word.Word)).CountBy(letter => letter)];
        KeyValuePair<string, int>[] seeds = [.. letters, .. Recurring(words).Take(Math.Max(LeastSeeds, SeedsPerPiece * count))];
        (_words, _letters, _pieces) = (words, letters.Length, Array.ConvertAll(seeds, seed => seed.Key));
        _ids = _pieces.Index().ToDictionary(piece => piece.Item, piece => piece.Index).GetAlternateLookup<ReadOnlySpan<char>>();
        double total = seeds.Sum(seed => (double)seed.Value);
        _probabilities = Array.ConvertAll(seeds, seed => seed.Value / total);
        _places = Array.ConvertAll(words, word => PlacesIn(word.Word));
    }

    /// <summary>The letters and up to <paramref name="count"/> longer pieces, each with its negated log probability.</summary>
    public static (string Piece, float Cost)[] Learn((string Word, int Count)[] words, int count, CancellationToken cancellation)
    {
        var learner = new UnigramLearner(words, count);
        do
        {
            cancellation.ThrowIfCancellationRequested();
            for (int pass = 0; pass < PassesPerRound; pass++)
                learner.Estimate();
        }
        while (learner.Prune(count));
        return [.. learner._pieces.Zip(learner._probabilities).Where(piece => piece.Second > 0)
            .Select(piece => (piece.First, (float)-Math.Log(piece.Second)))];
    }

    private static IEnumerable<KeyValuePair<string, int>> Recurring((string Word, int Count)[] words)
    {
        Dictionary<string, int> counts = [];
        var lookup = counts.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach ((string word, int count) in words)
        {
            for (int start = 0; start < word.Length; start += char.IsHighSurrogate(word[start]) ? 2 : 1)
            {
                int second = start + (char.IsHighSurrogate(word[start]) ? 2 : 1);
                for (int end = second + 1; end <= Math.Min(word.Length, start + Segmenter.LongestPiece); end++)
                {
                    if (!char.IsHighSurrogate(word[end - 1]))
                        CollectionsMarshal.GetValueRefOrAddDefault(lookup, word.AsSpan(start..end), out _) += count;
                }
            }
        }
        return counts.Where(run => run.Value > 1).OrderByDescending(run => (long)run.Value * run.Key.Length);
    }

    private Place[] PlacesIn(string word)
    {
        List<Place> places = [];
        for (int start = 0; start < word.Length; start++)
        {
            for (int end = start + 1; end <= Math.Min(word.Length, start + Segmenter.LongestPiece); end++)
            {
                if (_ids.TryGetValue(word.AsSpan(start..end), out int piece))
                    places.Add(new(piece, (byte)start, (byte)end));
            }
        }
        return [.. places];
    }

    /// <summary>One pass of EM, by the forward and backward sums over each word's segmentations.</summary>
    private void Estimate()
    {
        double[] expected = new double[_pieces.Length];
        Span<double> before = stackalloc double[Segmenter.LongestWord + 2], after = stackalloc double[Segmenter.LongestWord + 2];
        foreach (((string word, int count), Place[] places) in _words.Zip(_places))
        {
            before.Clear();
            after.Clear();
            before[0] = after[word.Length] = 1;
            foreach (Place place in places)
                before[place.End] += before[place.Start] * _probabilities[place.Piece];
            for (int index = places.Length - 1; index >= 0 && before[word.Length] > 0; index--)
            {
                (int piece, byte start, byte end) = places[index];
                double rest = _probabilities[piece] * after[end];
                after[start] += rest;
                expected[piece] += count * (before[start] * rest / before[word.Length]);
            }
        }

        double total = expected.Sum() + 1;
        for (int piece = 0; piece < expected.Length; piece++)
            _probabilities[piece] = Math.Max(piece < _letters ? Discount : 0, expected[piece] - Discount) / total;
    }

    /// <summary>Drops some pieces, and says whether there were too many.</summary>
    private bool Prune(int count)
    {
        int[] alive = [.. Enumerable.Range(_letters, _pieces.Length - _letters).Where(piece => _probabilities[piece] > 0)];
        if (alive.Length <= count)
            return false;
        foreach (int piece in alive.OrderByDescending(Worth).Skip(Math.Max(count, (int)(KeptPerRound * alive.Length))).ToArray())
            _probabilities[piece] = 0;
        for (int word = 0; word < _places.Length; word++)
            _places[word] = Array.FindAll(_places[word], place => _probabilities[place.Piece] > 0);
        return true;
    }

    /// <summary>The log likelihood that is lost if each use of a piece takes the best other spelling.</summary>
    private double Worth(int piece)
    {
        Span<double> best = stackalloc double[_pieces[piece].Length + 1];
        best[0] = 1;
        foreach (Place place in PlacesIn(_pieces[piece]).Where(place => place.Piece != piece))
            best[place.End] = Math.Max(best[place.End], best[place.Start] * _probabilities[place.Piece]);
        return _probabilities[piece] * Math.Log(_probabilities[piece] / best[^1]);
    }

    private readonly record struct Place(int Piece, byte Start, byte End);
}
