using Firth.Infrastructure;

namespace Firth.Tuning;

/// <summary>
/// Minimum error rate training (Och 2003): exact line searches for corpus BLEU along each feature and along random directions
/// (Cer and others 2008), until none helps. BLEU has many local maxima, so the climb is repeated from random points.
/// </summary>
internal static class Mert
{
    private const int MaxSweeps = 8;
    private const double SmallestGain = 1e-4;

    // A direction over a few features crosses ridges that the axes can't, and costs little more than an axis.
    private const int RandomDirections = 10;
    private const int FeaturesInDirection = 4;

    // Climbs times candidates. Small pools have the roughest surface, and can afford the most restarts.
    private const int Effort = 1_000_000;

    public static float[] Optimize(CandidatePool pool, float[] start, FeatureSpace space, Job job)
    {
        if (space.Free.Length == 0)
            return [.. start];

        var summits = new (float[] Weights, double Bleu)[Math.Clamp(Effort / pool.CandidateCount, 2, 64)];
        job.For(summits.Length, climb =>
        {
            var random = new SeededRandom(job.Seed, climb);
            var search = new LineSearch(pool, climb == 0 ? start : Perturb(start, space, ref random));
            Climb(search, space, ref random, job.Cancellation);
            summits[climb] = (search.Weights, search.Bleu);
        });
        return summits.MaxBy(summit => summit.Bleu).Weights;
    }

    private static void Climb(LineSearch search, FeatureSpace space, ref SeededRandom random, CancellationToken cancellation)
    {
        int[] features = [.. space.Free];
        float[] direction = new float[search.Weights.Length];
        double before = double.NegativeInfinity;
        for (int sweep = 0; sweep < MaxSweeps && search.Bleu - before >= SmallestGain; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            before = search.Bleu;
            random.Shuffle<int>(features);
            for (int turn = 0; turn < features.Length + RandomDirections; turn++)
            {
                Array.Clear(direction);
                if (turn < features.Length)
                    direction[features[turn]] = space.Unit(features[turn]);
                else
                    Randomize(direction, space, ref random);
                search.Climb(direction, reach: 2 * space.Norm(search.Weights));
            }
        }
    }

    private static void Randomize(float[] direction, FeatureSpace space, ref SeededRandom random)
    {
        for (int drawn = 0; drawn < FeaturesInDirection; drawn++)
        {
            int feature = space.Free[random.Next(space.Free.Length)];
            direction[feature] = Signed(ref random) * space.Unit(feature);
        }
    }

    private static float[] Perturb(float[] start, FeatureSpace space, ref SeededRandom random)
    {
        float radius = 3 * random.NextSingle() * space.Norm(start) / MathF.Sqrt(space.Free.Length);
        float[] point = [.. start];
        foreach (int feature in space.Free)
            point[feature] += Signed(ref random) * radius * space.Unit(feature);
        return point;
    }

    private static float Signed(ref SeededRandom random) => (2 * random.NextSingle()) - 1;
}
