using System.Numerics.Tensors;
using Firth.Evaluation;
using Firth.Infrastructure;

namespace Firth.Tuning;

/// <summary>The distinct candidates seen so far for each sentence of a development set: what the optimisers search.</summary>
internal sealed class CandidatePool
{
    private readonly Bleu[] _references;
    private readonly HashSet<ulong>[] _seen;

    /// <param name="references">Each sentence's reference translations.</param>
    /// <param name="width">The number of features.</param>
    public CandidatePool(IReadOnlyList<int[][]> references, int width)
    {
        _references = [.. references.Select(sentence => new Bleu(sentence))];
        _seen = [.. references.Select(_ => new HashSet<ulong>())];
        Lists = [.. references.Select(_ => new CandidateList(width))];
        Width = width;
    }

    public int Width { get; }

    /// <summary>A list for each sentence. After the first <see cref="Add"/>, none is empty.</summary>
    public CandidateList[] Lists { get; }

    public int CandidateCount => Lists.Sum(list => list.Count);

    /// <summary>Merges in a list for each sentence, and returns how many candidates were new.</summary>
    public int Add(Candidate[][] lists, Job job)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(lists.Length, Lists.Length);
        int before = CandidateCount;
        job.For(lists.Length, sentence => Merge(sentence, lists[sentence]));
        return CandidateCount - before;
    }

    /// <summary>The statistics of the first candidate of each list.</summary>
    public BleuStatistics MeasureFirst(Candidate[][] lists)
    {
        BleuStatistics sum = default;
        for (int sentence = 0; sentence < lists.Length; sentence++)
            sum += _references[sentence].Measure(lists[sentence] is [var first, ..] ? first.Words : []);
        return sum;
    }

    /// <summary>The statistics of the candidates that the weights choose.</summary>
    public BleuStatistics Measure(ReadOnlySpan<float> weights)
    {
        float[] scores = NewBuffer();
        BleuStatistics sum = default;
        foreach (CandidateList list in Lists)
            sum += list.Choice(weights, scores);
        return sum;
    }

    /// <summary>Room for a number for each candidate of any one list.</summary>
    public float[] NewBuffer() => new float[Lists.Max(list => list.Count)];

    private void Merge(int sentence, Candidate[] candidates)
    {
        var fresh = new List<(float[], BleuStatistics)>();
        foreach ((int[] words, float[] features) in candidates)
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(features.Length, Width);
            ulong identity = Hash.Of<int>(words) + Hash.Mix(Hash.Of<float>(features));
            if (TensorPrimitives.IsFiniteAll<float>(features) && _seen[sentence].Add(identity))
                fresh.Add((features, _references[sentence].Measure(words)));
        }

        // A sentence without a translation still costs its share of the brevity penalty.
        if (fresh.Count == 0 && Lists[sentence].Count == 0)
            fresh.Add((new float[Width], _references[sentence].Measure([])));
        Lists[sentence].Add([.. fresh]);
    }
}
