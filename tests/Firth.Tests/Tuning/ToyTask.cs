using System.Numerics.Tensors;
using Firth.Infrastructure;
using Firth.Tuning;

namespace Firth.Tests.Tuning;

/// <summary>
/// Sentences whose candidates garble and shorten the reference. The features are the word count, two noisy counts of the errors
/// on very different scales, a constant, and noise.
/// </summary>
internal sealed class ToyTask
{
    public const int Constant = 3;

    public ToyTask(int seed, int sentences = 100, int candidates = 60)
    {
        var random = new Random(seed);
        References = [.. Enumerable.Range(0, sentences).Select(_ => new[] { Enumerable.Range(1, random.Next(10, 20)).ToArray() })];
        Candidates =
            [.. References.Select(reference => Enumerable.Range(0, candidates).Select(_ => Garble(reference[0], random)).ToArray())];
    }

    public static float[] PoorWeights => [-0.2f, 0.05f, 0, 7, 1, -1];

    public int[][][] References { get; }

    public Candidate[][] Candidates { get; }

    public Candidate[][] Decode(float[] weights) =>
        [.. Candidates.Select(list => list.OrderByDescending(one => TensorPrimitives.Dot(one.Features, weights)).Take(10).ToArray())];

    public CandidatePool Pool()
    {
        var pool = new CandidatePool(References, PoorWeights.Length);
        pool.Add(Candidates, Job.Default);
        return pool;
    }

    private static Candidate Garble(int[] reference, Random random)
    {
        int[] words = [.. reference.SkipLast(random.Next(4)).Select(word => random.Next(4) == 0 ? -word : word)];
        int errors = words.Count(word => word < 0);
        return new(words, [words.Length, Noise() - errors, 100 * (Noise() - errors), 1, Noise(), Noise()]);

        float Noise() => 3 * random.NextSingle();
    }
}
