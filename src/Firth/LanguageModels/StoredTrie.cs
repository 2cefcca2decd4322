using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.LanguageModels;

/// <summary>An n-gram of a finished <see cref="NgramLevel"/>, with log10 weights and the number of its continuations.</summary>
internal readonly record struct TrieNode(uint Key, int Suffix, float Probability, float BackOff, int Children);

/// <summary>The finished levels of a trie, which wait in a store, since they take nearly as much room as the table made of them.</summary>
internal sealed class StoredTrie(RunStore store)
{
    private const int NodesPerRun = 1 << 15;

    private readonly List<Run<TrieNode>[]> _levels = [];

    /// <summary>The length of the longest n-grams.</summary>
    public int Order => _levels.Count - 1;

    public int CountOf(int length) => _levels[length].Sum(run => run.Count);

    /// <summary>Adds the next level, from that of the empty n-gram on.</summary>
    /// <param name="level">Weights that it lacks are zero.</param>
    /// <param name="toLog10">Converts a weight.</param>
    /// <param name="job">Gives the threads.</param>
    public void Add(NgramLevel level, Func<float, float> toLog10, Job job)
    {
        var runs = new Run<TrieNode>[(level.Count + NodesPerRun - 1) / NodesPerRun];
        job.For(runs.Length, () => new TrieNode[Math.Min(NodesPerRun, level.Count)], (run, room) =>
        {
            int count = Math.Min(NodesPerRun, level.Count - (run * NodesPerRun));
            for (int place = 0, ngram = run * NodesPerRun; place < count; place++, ngram++)
            {
                room[place] = new(
                    level.Keys[ngram], level.Suffixes[ngram], level.Probabilities is [] ? 0 : toLog10(level.Probabilities[ngram]),
                    level.BackOffs is [] || level.ChildStarts is [] ? 0 : toLog10(level.BackOffs[ngram]),
                    level.ChildStarts is [] ? 0 : level.ChildStarts[ngram + 1] - level.ChildStarts[ngram]);
            }

            runs[run] = store.Put<TrieNode>(room.AsSpan(0, count));
        });
        _levels.Add(runs);
    }

    /// <summary>Past the top, a level is empty.</summary>
    public Reader Read(int length) => new(store, length <= Order ? _levels[length] : []);

    /// <summary>Goes through a level once, in order.</summary>
    internal sealed class Reader(RunStore store, Run<TrieNode>[] runs)
    {
        private readonly Arena<TrieNode> _window = new();
        private int _taken, _nextRun;

        /// <summary>The next n-grams. They hold until the next call.</summary>
        public ReadOnlySpan<TrieNode> Take(int count)
        {
            if (_taken + count > _window.Count)
                Refill(count);
            _taken += count;
            return _window.Slice(_taken - count, count);
        }

        private void Refill(int wanted)
        {
            _window.Span[_taken..].CopyTo(_window.Span);
            _window.Truncate(_window.Count - _taken);
            for (_taken = 0; _window.Count < wanted; _nextRun++)
                store.Get(runs[_nextRun], 0, _window.Extend(runs[_nextRun].Count));
        }
    }
}
