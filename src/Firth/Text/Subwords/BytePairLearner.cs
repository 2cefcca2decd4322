using System.Runtime.InteropServices;

namespace Firth.Text.Subwords;

/// <summary>Merges the commonest pair of neighbouring pieces again and again. Only the words that hold a pair are visited.</summary>
internal sealed class BytePairLearner
{
    private readonly Dictionary<string, int> _ids = [];
    private readonly List<string> _spellings = [];
    private readonly (List<int> Pieces, int Count)[] _words;
    private readonly Dictionary<(int Left, int Right), Uses> _pairs = [];
    private readonly HashSet<(int Left, int Right)> _changed = [];

    // An entry whose count is out of date is skipped: a newer one has been queued.
    private readonly PriorityQueue<(int Left, int Right), (long NegatedCount, int Left, int Right)> _queue = new();

    private BytePairLearner((string Word, int Count)[] words) =>
        _words = Array.ConvertAll(words, word => (Segmenter.Letters(word.Word).Select(IdOf).ToList(), word.Count));

    /// <summary>Up to <paramref name="count"/> pieces of several letters, each with its rank.</summary>
    public static (string Piece, float Cost)[] Learn((string Word, int Count)[] words, int count, CancellationToken cancellation)
    {
        var learner = new BytePairLearner(words);
        int letters = learner._spellings.Count;
        for (int word = 0; word < words.Length; word++)
            learner.Tally(word, 1);
        while (learner._spellings.Count < letters + count && learner.Commonest() is { } pair)
        {
            cancellation.ThrowIfCancellationRequested();
            learner.Merge(pair);
        }
        return [.. learner._spellings.Skip(letters).Select((piece, rank) => (piece, (float)rank))];
    }

    private int IdOf(string piece)
    {
        if (_ids.TryAdd(piece, _spellings.Count))
            _spellings.Add(piece);
        return _ids[piece];
    }

    private (int Left, int Right)? Commonest()
    {
        foreach ((int Left, int Right) pair in _changed.Where(pair => _pairs[pair].Count > 1))
            _queue.Enqueue(pair, (-_pairs[pair].Count, pair.Left, pair.Right));
        _changed.Clear();
        while (_queue.TryDequeue(out (int Left, int Right) pair, out var queued))
        {
            if (_pairs[pair].Count == -queued.NegatedCount)
                return pair;
        }
        return null;
    }

    private void Merge((int Left, int Right) pair)
    {
        int merged = IdOf(_spellings[pair.Left] + _spellings[pair.Right]);
        foreach (int word in _pairs[pair].Words.ToArray())
        {
            Tally(word, -1);
            List<int> pieces = _words[word].Pieces;
            for (int place = 0; place + 1 < pieces.Count; place++)
            {
                if ((pieces[place], pieces[place + 1]) != pair)
                    continue;
                pieces[place] = merged;
                pieces.RemoveAt(place + 1);
            }
            Tally(word, 1);
        }
    }

    private void Tally(int word, int sign)
    {
        (List<int> pieces, int count) = _words[word];
        for (int place = 0; place + 1 < pieces.Count; place++)
        {
            (int, int) pair = (pieces[place], pieces[place + 1]);
            Uses uses = CollectionsMarshal.GetValueRefOrAddDefault(_pairs, pair, out _) ??= new();
            uses.Count += sign * count;
            _ = sign > 0 ? uses.Words.Add(word) : uses.Words.Remove(word);
            _changed.Add(pair);
        }
    }

    private sealed class Uses
    {
        public long Count { get; set; }

        public HashSet<int> Words { get; } = [];
    }
}
