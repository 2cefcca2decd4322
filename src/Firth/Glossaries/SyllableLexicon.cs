using Firth.Infrastructure;

namespace Firth.Glossaries;

/// <summary>
/// Learns the words of a script without spaces from its runs of syllables alone.
/// <para>
/// A run is taken for a string of words drawn one by one, and any stretch that recurs may be a word. Expectation-maximisation finds
/// their probabilities. It would settle on the longest stretches, so each count is discounted, and the mass goes to spelling words
/// out by syllables. Common phrases still come out as one word, so at the end a word is cut where both its parts are words in their
/// own right: "in file" is, but not "s-tatus", since "tatus" is never seen alone.
/// </para>
/// </summary>
internal sealed class SyllableLexicon
{
    private const int LongestWord = 12;
    private const int Rounds = 8;
    private const double Discount = 0.5;

    /// <summary>How many words' worth of trust is put in spelling out, and the chance that a word so spelled goes on.</summary>
    private const double SpellingWeight = 1000, GoesOn = 0.5;

    /// <summary>A word is cut if each of its parts stands alone more than this often for each time that it does.</summary>
    private const double LeastPartShare = 0.5;

    // The stretches form a trie, whose root is the empty one.
    private readonly Dictionary<(int Stretch, int Syllable), int> _longer = [];
    private readonly List<double> _spellings = [1];
    private readonly Func<int, bool> _canStandAlone;
    private readonly int[] _counts;
    private readonly double[] _logProbabilities;

    /// <param name="runs">The text, as stretches of syllables with nothing between them.</param>
    /// <param name="canStandAlone">Whether a syllable is more than a bare letter, which is part of too many words to be cut off.</param>
    /// <param name="job">Cancellation.</param>
    public SyllableLexicon(IReadOnlyList<int[]> runs, Func<int, bool> canStandAlone, Job job)
    {
        _canStandAlone = canStandAlone;
        AddStretches(runs);

        // At first every word is as likely as any other, which favours the long ones.
        _logProbabilities = [.. _spellings.Select(_ => Math.Log(0.3))];
        for (int round = 0; round < Rounds; round++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            Reestimate(runs);
        }

        _counts = new int[_spellings.Count];
        foreach (int[] run in runs)
        {
            foreach (Range word in Likeliest(run))
                _counts[Find(run.AsSpan(word))]++;
        }

        _counts[0] = 0;
    }

    /// <summary>The words of a run, in order.</summary>
    public List<Range> Segment(int[] run)
    {
        List<Range> words = [];
        foreach (Range word in Likeliest(run))
            AddParts(run, word.Start.Value, word.End.Value, words);
        return words;
    }

    private static double LogSum(double first, double second) =>
        Math.Max(first, second) + Math.Log(1 + Math.Exp(-Math.Abs(first - second)));

    /// <summary>Adds every syllable, and then, length by length, the stretches that recur.</summary>
    private void AddStretches(IReadOnlyList<int[]> runs)
    {
        Dictionary<int, int> syllables = runs.SelectMany(run => run).CountBy(syllable => syllable).ToDictionary();
        double total = syllables.Values.Sum();
        int[][] stretches = [.. runs.Select(run => new int[run.Length])];
        for (int length = 1; length <= LongestWord; length++)
        {
            var places = stretches.SelectMany((starts, run) => Enumerable.Range(0, Math.Max(0, starts.Length - length + 1))
                .Where(start => starts[start] >= 0)
                .Select(start => (Run: run, Start: start, Key: (Stretch: starts[start], Syllable: runs[run][start + length - 1]))));
            foreach (((int stretch, int syllable), int count) in places.CountBy(place => place.Key))
            {
                if (length > 1 && count == 1)
                    continue;
                _longer[(stretch, syllable)] = _spellings.Count;
                _spellings.Add(_spellings[stretch] * GoesOn * syllables[syllable] / total);
            }

            foreach ((int run, int start, (int, int) key) in places)
                stretches[run][start] = _longer.GetValueOrDefault(key, -1);
        }
    }

    /// <summary>The stretch's number, or 0 if it is none of ours.</summary>
    private int Find(ReadOnlySpan<int> syllables)
    {
        int stretch = 0;
        foreach (int syllable in syllables)
        {
            if (!_longer.TryGetValue((stretch, syllable), out stretch))
                return 0;
        }

        return stretch;
    }

    /// <summary>Every word that the run may hold, by its start. A syllable that was never seen is a word, numbered 0.</summary>
    private List<(int Start, int End, int Word)> Lattice(int[] run)
    {
        List<(int, int, int)> words = [];
        for (int start = 0; start < run.Length; start++)
        {
            int stretch = _longer.GetValueOrDefault((0, run[start]));
            words.Add((start, start + 1, stretch));
            for (int end = start + 1; stretch > 0 && end < run.Length && _longer.TryGetValue((stretch, run[end]), out stretch); end++)
                words.Add((start, end + 1, stretch));
        }

        return words;
    }

    private void Reestimate(IReadOnlyList<int[]> runs)
    {
        double[] counts = new double[_spellings.Count];
        foreach (int[] run in runs)
        {
            List<(int Start, int End, int Word)> lattice = Lattice(run);
            double[] before = [0, .. run.Select(_ => double.NegativeInfinity)], after = [.. before[1..], 0];
            foreach ((int start, int end, int word) in lattice)
                before[end] = LogSum(before[end], before[start] + _logProbabilities[word]);
            foreach ((int start, int end, int word) in Enumerable.Reverse(lattice))
            {
                after[start] = LogSum(after[start], _logProbabilities[word] + after[end]);
                counts[word] += Math.Exp(before[start] + _logProbabilities[word] + after[end] - before[^1]);
            }
        }

        double total = counts.Sum() + SpellingWeight;
        for (int word = 0; word < counts.Length; word++)
            _logProbabilities[word] = Math.Log((Math.Max(0, counts[word] - Discount) + (SpellingWeight * _spellings[word])) / total);
    }

    private Stack<Range> Likeliest(int[] run)
    {
        (double Score, int Start)[] best = [(0, 0), .. run.Select(_ => (double.NegativeInfinity, 0))];
        foreach ((int start, int end, int word) in Lattice(run))
        {
            if (best[start].Score + _logProbabilities[word] is var score && score > best[end].Score)
                best[end] = (score, start);
        }

        Stack<Range> words = [];
        for (int end = run.Length; end > 0; end = best[end].Start)
            words.Push(best[end].Start..end);
        return words;
    }

    private void AddParts(int[] run, int start, int end, List<Range> words)
    {
        (int support, int cut) = Enumerable.Range(start + 1, end - start - 1)
            .Select(cut => (Math.Min(CountAlone(run.AsSpan(start..cut)), CountAlone(run.AsSpan(cut..end))), cut)).DefaultIfEmpty().Max();
        if (support <= LeastPartShare * _counts[Find(run.AsSpan(start..end))])
        {
            words.Add(start..end);
            return;
        }

        AddParts(run, start, cut, words);
        AddParts(run, cut, end, words);
    }

    private int CountAlone(ReadOnlySpan<int> part) => part is [var only] && !_canStandAlone(only) ? 0 : _counts[Find(part)];
}
