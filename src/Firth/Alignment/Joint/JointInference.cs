using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Firth.Alignment.Joint;

/// <summary>Finds one pair's posteriors under the joint model. One for each worker.</summary>
internal sealed class JointInference(JointParameters model)
{
    private static readonly float Alpha = Knob.Get("alpha", 2), AlphaStem = Knob.Get("alphas", 2), Discount = Knob.Get("disc", 0.3f);
    private static readonly float NullPrior = Knob.Get("null", 0.1f), NullStrength = Knob.Get("nulls", 10), NullScale = Knob.Get("nullx", 0.5f);
    private static readonly float SpellGain = Knob.Get("spell", 0.3f), SpellPower = Knob.Get("spellp", 8), SpellMin = Knob.Get("spellm", 0.45f);
    private static readonly int ContextShift = (int)Knob.Get("cshift", 1);

    private readonly ForwardBackward _hmm = new();
    private readonly Grid _counts = new(), _forward = new(), _reverse = new(), _emissions = new(), _turned = new();

    public Sentence Source { get; } = new(model.Source.Language);

    public Sentence Target { get; } = new(model.Target.Language);

    public Posteriors Posteriors { get; } = new();

    /// <param name="own">The links that this pair added to the counts, which are taken out again.</param>
    /// <param name="sourceJumps">Receives the expected jumps between source words, unless it is empty.</param>
    /// <param name="targetJumps">The same between target words.</param>
    public void Run(ReadOnlySpan<SoftLink> own, Span<float> sourceJumps, Span<float> targetJumps)
    {
        CompareSpellings();
        for (int level = Language.Levels - 1; level >= 0; level--)
            AddLevel(level, own);
        Prepare(Source, model.Source, !own.IsEmpty);
        Prepare(Target, model.Target, !own.IsEmpty);
        for (int source = 1; source <= Source.Length; source++)
            _reverse[source, 0] = Source.None[source];
        Target.None.AsSpan(0, Target.Length + 1).CopyTo(_forward.Row(0));

        _emissions.SetToTransposeOf(_forward);
        _hmm.Run(_emissions, Target.Contexts, model.Target.Jumps, _turned, targetJumps);
        Posteriors.Forward.SetToTransposeOf(_turned);
        _hmm.Run(_reverse, Source.Contexts, model.Source.Jumps, Posteriors.Reverse, sourceJumps);

        Lanes agreed = default;
        for (int source = 1; source <= Source.Length; source++)
        {
            Span<Lanes> forward = Posteriors.Forward.Vectors(source), reverse = Posteriors.Reverse.Vectors(source);
            for (int v = 0; v < forward.Length; v++)
                agreed += forward[v] * reverse[v];
        }

        Posteriors.Score = Math.Min(1, 2 * Vector256.Sum(agreed) / (Source.Length + Target.Length));
    }

    private static void Prepare(Sentence sentence, Side side, bool wasCounted)
    {
        float tokens = side.Seen[0];
        sentence.Contexts[1] = sentence.Contexts[sentence.Length + 1] = 0;
        for (int position = 1; position <= sentence.Length; position++)
        {
            int word = sentence.Words[position].Classes[0];
            float seen = word == 0 ? 0 : Math.Max(0, side.Seen[word] - (wasCounted ? 1 : 0));
            float rate = (Math.Max(0, seen - sentence.Linked[position]) + (NullPrior * NullStrength)) / (seen + NullStrength);
            sentence.None[position] = NullScale * rate * (seen + 1) / tokens * sentence.Rarity[position];
            sentence.Contexts[position + ContextShift] = sentence.Words[position].Context;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CompareSpellings()
    {
        _forward.Reset(Source.Length, Target.Length);
        _reverse.Reset(Source.Length, Target.Length);
        for (int source = 1; source <= Source.Length; source++)
        {
            Span<float> forward = _forward.Row(source), reverse = _reverse.Row(source);
            forward.Slice(1, Target.Length).Fill(1);
            reverse.Slice(1, Target.Length).Fill(1);
            ref Spelling spelling = ref Source.Words[source].Spelling;
            for (int target = 1; target <= Target.Length; target++)
            {
                ref Spelling other = ref Target.Words[target].Spelling;
                int longer = Math.Max(spelling.Length, other.Length);
                if (3 * BitOperations.PopCount(spelling.Bigrams & other.Bigrams) < longer)
                    continue;
                float similarity = (float)spelling.CommonLetters(other) / longer;
                if (similarity < SpellMin)
                    continue;
                float gain = SpellGain * MathF.Pow(similarity, SpellPower);
                forward[target] += gain / model.Target.Language.Shares[0][Target.Words[target].Classes[0]];
                reverse[target] += gain / model.Source.Language.Shares[0][Source.Words[source].Classes[0]];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddLevel(int level, ReadOnlySpan<SoftLink> own)
    {
        GatherCounts(level, own);
        float alpha = level == 0 ? Alpha : AlphaStem;
        Weigh(Source, model.Source, level, alpha);
        Weigh(Target, model.Target, level, alpha);
        Span<Lanes> targetRarity = MemoryMarshal.Cast<float, Lanes>(Target.Rarity.AsSpan()), targetScale = MemoryMarshal.Cast<float, Lanes>(Target.Scale.AsSpan());
        Lanes discount = Vector256.Create(Discount + 1e-9f);
        for (int source = 1; source <= Source.Length; source++)
        {
            Span<Lanes> counts = _counts.Vectors(Source.First[source]), forward = _forward.Vectors(source), reverse = _reverse.Vectors(source);
            float rarity = Source.Rarity[source], scale = Source.Scale[source];
            for (int v = 0; v < counts.Length; v++)
            {
                Lanes count = Vector256.MaxNative(counts[v], Lanes.Zero);
                count = count * count / (count + discount);
                forward[v] = ((count * targetRarity[v]) + (forward[v] * alpha)) * scale;
                reverse[v] = ((count * rarity) + (reverse[v] * alpha)) * targetScale[v];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Weigh(Sentence sentence, Side side, int level, float alpha)
    {
        for (int position = 1; position <= sentence.Length; position++)
        {
            float linked = sentence.Linked[position] = Math.Max(0, sentence.Linked[sentence.First[position]]);
            sentence.Rarity[position] = 1 / side.Language.Shares[level][sentence.Words[position].Classes[level]];
            sentence.Scale[position] = 1 / (linked + alpha);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void GatherCounts(int level, ReadOnlySpan<SoftLink> own)
    {
        Source.Mark(level);
        Target.Mark(level);
        _counts.Reset(Source.Length, Target.Length);
        Span<float> cells = _counts.Cells;
        int stride = _counts.Stride;
        Scatter(Source, model.Source, model.Pairs[level].BySource, Target.PositionOfClass, level, cells, stride, 1);
        Scatter(Target, model.Target, model.Pairs[level].ByTarget, Source.PositionOfClass, level, cells, 1, stride);
        foreach (SoftLink link in own)
        {
            int source = Source.First[link.Source], target = Target.First[link.Target];
            cells[(source * stride) + target] -= link.Weight;
            Source.Linked[source] -= link.Weight;
            Target.Linked[target] -= link.Weight;
        }

        for (int target = 0; target <= Target.Length; target++)
        {
            int first = Target.First[target];
            if (first != target || target == 0)
            {
                for (int row = stride; row < cells.Length; row += stride)
                    cells[row + target] = target == 0 ? 0 : cells[row + first];
            }
        }

        Source.Unmark(level);
        Target.Unmark(level);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scatter(
        Sentence sentence, Side side, Storage.Jagged<Partner> rows, ushort[] otherPositions, int level, Span<float> cells, int ownStep, int otherStep)
    {
        for (int position = 1; position <= sentence.Length; position++)
        {
            if (sentence.First[position] != position)
                continue;
            int id = sentence.Words[position].Classes[level];
            sentence.Linked[position] = side.Linked[level][id];
            Span<float> line = cells[(position * ownStep)..];
            foreach (Partner partner in rows[id])
                line[otherPositions[partner.Word] * otherStep] = partner.Count;
        }
    }
}
