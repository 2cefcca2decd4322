using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Joint;

internal sealed class JointTrainer
{
    private const int ShardSize = 128;
    private static readonly float Eta = Knob.Get("eta", 1), Floor = Knob.Get("floor", 0.02f), PriorWeight = Knob.Get("prior", 2);
    private static readonly int Warm = (int)Knob.Get("warm", 3), Passes = (int)Knob.Get("passes", 8);

    private readonly ParallelCorpus _corpus;
    private readonly IReadOnlyList<PriorPair> _priors;
    private readonly Job _job;
    private readonly Language _source, _target;
    private readonly WordForm[] _sourceForms, _targetForms;
    private readonly int[] _order;
    private readonly Jagged<SoftLink>?[] _links;

    public JointTrainer(ParallelCorpus corpus, int[] usable, IReadOnlyList<PriorPair> priors, Job job)
    {
        (_corpus, _priors, _job) = (corpus, priors, job);
        (_source, _target) = (Language.Of(corpus.Source), Language.Of(corpus.Target));
        (_sourceForms, _targetForms) = (_source.Forms(corpus.Source.Vocabulary), _target.Forms(corpus.Target.Vocabulary));
        _order = [.. usable];
        new SeededRandom(job.Seed).Shuffle(_order.AsSpan());
        _links = new Jagged<SoftLink>?[(_order.Length + ShardSize - 1) / ShardSize];
    }

    public JointParameters Train()
    {
        JumpTable sourceJumps = JumpTable.Initial(Language.Contexts), targetJumps = sourceJumps;
        JointParameters model = Count(sourceJumps, targetJumps);
        for (int pass = 0; pass < Passes; pass++)
        {
            _job.Report("Aligning words", (double)pass / Passes);
            int shards = Math.Min(_links.Length, Math.Max(64, _links.Length >> Math.Max(0, Passes - 2 - pass)));
            bool warm = pass < Warm;
            int size = Language.Contexts * JumpTable.Width;
            float[][] jumps = new float[warm ? 0 : Math.Min(shards, 128)][];
            _job.For(shards, () => new JointInference(model), (shard, inference) =>
                _links[shard] = Infer(shard, inference, warm, shard < jumps.Length ? jumps[shard] = new float[2 * size] : []));
            if (!warm)
            {
                float[] total = new float[2 * size];
                foreach (float[] counts in jumps)
                    TensorPrimitives.Add(total, counts, total);
                (sourceJumps, targetJumps) = (JumpTable.Estimate(total.AsSpan(0, size)), JumpTable.Estimate(total.AsSpan(size)));
            }

            model = Count(sourceJumps, targetJumps);
        }

        return model;
    }

    private ReadOnlySpan<int> Pairs(int shard) => _order.AsSpan(shard * ShardSize, Math.Min(ShardSize, _order.Length - (shard * ShardSize)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Jagged<SoftLink> Infer(int shard, JointInference inference, bool warm, Span<float> jumps)
    {
        var result = new Jagged<SoftLink>.Builder();
        var links = new Arena<SoftLink>();
        float eta = warm ? 0.5f : Eta, least = MathF.Pow(Floor, 1 / eta);
        foreach (int pair in Pairs(shard))
        {
            inference.Source.Set(_corpus.Source[pair], _sourceForms);
            inference.Target.Set(_corpus.Target[pair], _targetForms);
            inference.Run(_links[shard] is { } own ? own[result.Count] : [], jumps[..(jumps.Length / 2)], jumps[(jumps.Length / 2)..]);
            links.Clear();
            for (int source = 1; source <= inference.Source.Length; source++)
            {
                ReadOnlySpan<float> forward = inference.Posteriors.Forward.Row(source), reverse = inference.Posteriors.Reverse.Row(source);
                for (int target = 1; target <= inference.Target.Length; target++)
                {
                    float product = forward[target] * reverse[target];
                    if (product >= least)
                        links.Add(new((ushort)source, (ushort)target, MathF.Pow(product, eta)));
                }
            }

            result.Add(links.Span);
        }

        return result.Build();
    }

    private JointParameters Count(JumpTable sourceJumps, JumpTable targetJumps)
    {
        var words = new PairCounts.Builder();
        float[] sourceSeen = new float[_sourceForms.Length], targetSeen = new float[_targetForms.Length];
        sourceSeen[0] = targetSeen[0] = 1;
        foreach (PriorPair prior in _priors)
            words.Add(prior.Source, prior.Target, PriorWeight * prior.Weight);
        for (int shard = 0; shard < _links.Length && _links[shard] is { } links; shard++)
        {
            for (int row = 0; row < links.Count; row++)
            {
                int pair = Pairs(shard)[row];
                ReadOnlySpan<int> source = _corpus.Source[pair], target = _corpus.Target[pair];
                foreach (SoftLink link in links[row])
                    words.Add(source[link.Source - 1], target[link.Target - 1], link.Weight);
                foreach (int word in source)
                    sourceSeen[word]++;
                foreach (int word in target)
                    targetSeen[word]++;
                sourceSeen[0] += source.Length;
                targetSeen[0] += target.Length;
            }
        }

        if (_links is [] or [null, ..])
            (sourceSeen[0], targetSeen[0]) = (_sourceForms.Length, _targetForms.Length);
        var pairs = new PairCounts[Language.Levels];
        FlatArray<float>[] sourceLinked = new FlatArray<float>[Language.Levels], targetLinked = new FlatArray<float>[Language.Levels];
        pairs[0] = words.Build(_source.Shares[0], _target.Shares[0]);
        _job.For(Language.Levels, level =>
        {
            var stems = new PairCounts.Builder();
            float[] sourceTotals = new float[_source.Shares[level].Length], targetTotals = new float[_target.Shares[level].Length];
            pairs[0].ForEach((source, target, count) =>
            {
                (source, target) = (_sourceForms[source].Classes[level], _targetForms[target].Classes[level]);
                sourceTotals[source] += count;
                targetTotals[target] += count;
                if (level > 0)
                    stems.Add(source, target, count);
            });
            (sourceLinked[level], targetLinked[level]) = (sourceTotals, targetTotals);
            if (level > 0)
                pairs[level] = stems.Build(_source.Shares[level], _target.Shares[level]);
        });
        return new(new(_source, sourceLinked, sourceSeen, sourceJumps), new(_target, targetLinked, targetSeen, targetJumps), pairs);
    }
}
