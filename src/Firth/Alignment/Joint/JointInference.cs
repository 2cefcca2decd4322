using System.Runtime.CompilerServices;

namespace Firth.Alignment.Joint;

/// <summary>Finds one pair's posteriors under the joint model. One for each worker.</summary>
internal sealed class JointInference(JointModel model) : IInference<Word>
{
    /// <summary>A confidence blends the directions' geometric and arithmetic means, and adds some near agreement.</summary>
    private static readonly float GeometricShare = Knob.Get("geo", 0.7f), NearWeight = Knob.Get("grow", 0.4f);

    /// <summary>The most of its head's confidence that an unlinked function word inherits.</summary>
    private static readonly float Attachment = Knob.Get("attach", 0.65f), Mode = Knob.Get("score", 0);

    private const int Room = AlignmentModel.LongestSentence + 2;

    private readonly Emissions _emissions = new(model);
    private readonly ForwardBackward _hmm = new();
    private readonly Posteriors _posteriors = new();
    private readonly Grid _turnedEmissions = new(), _turnedPosteriors = new();
    private readonly byte[] _contexts = new byte[Room];
    private readonly float[] _bestOfSource = new float[Room], _bestOfTarget = new float[Room];
    private float _logWeight;

    public Posteriors Run(ReadOnlySpan<Word> source, ReadOnlySpan<Word> target)
    {
        Expect(source, target, [], []);
        Judge();
        float evidence = (_logWeight - LogWeightAlone(source) - LogWeightAlone(target)) / (source.Length + target.Length);
        _posteriors.Score = 1 / (1 + MathF.Exp(1 - evidence));
        if (Mode == 1) _posteriors.Score = (_bestOfSource.Sum() + _bestOfTarget.Sum()) / (source.Length + target.Length);
        AttachFunctionWords(source, target);
        return _posteriors;
    }

    /// <summary>Finds the two directions' posteriors only, as training needs them.</summary>
    /// <param name="source">The source words.</param>
    /// <param name="target">The target words.</param>
    /// <param name="own">The links that this pair added to the counts, if any.</param>
    /// <param name="jumpCounts">Unless empty, receives the expected jumps: the source's, and then the target's.</param>
    public Posteriors Expect(ReadOnlySpan<Word> source, ReadOnlySpan<Word> target, ReadOnlySpan<SoftLink> own, Span<float> jumpCounts)
    {
        int half = jumpCounts.Length / 2;
        _emissions.Weigh(source, target, own);
        _logWeight = _hmm.Run(_emissions.Reverse, ContextsOf(source), model.Source.Jumps, _posteriors.Reverse, jumpCounts[..half]);
        _turnedEmissions.SetToTransposeOf(_emissions.Forward);
        _logWeight += _hmm.Run(_turnedEmissions, ContextsOf(target), model.Target.Jumps, _turnedPosteriors, jumpCounts[half..]);
        _posteriors.Forward.SetToTransposeOf(_turnedPosteriors);
        return _posteriors;
    }

    // What the sentence would weigh if its words were drawn by their frequencies, whatever the other sentence said.
    private static float LogWeightAlone(ReadOnlySpan<Word> words)
    {
        float sum = 0;
        foreach (ref readonly Word word in words)
            sum += MathF.Log(word.Habits.Frequency * word.Rarities[Level.Word]);
        return sum;
    }

    // The context of a jump is the word before it.
    private byte[] ContextsOf(ReadOnlySpan<Word> words)
    {
        for (int index = 0; index < words.Length; index++)
            _contexts[index + 2] = (byte)words[index].Habits.Context;
        return _contexts;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Judge()
    {
        _posteriors.Confidences.Reset(_posteriors.SourceLength, _posteriors.TargetLength);
        Array.Clear(_bestOfSource);
        Array.Clear(_bestOfTarget);
        foreach ((int source, int target) in _posteriors.Candidates())
        {
            float mean = (_posteriors.Forward[source, target] + _posteriors.Reverse[source, target]) / 2;
            float blend = float.Lerp(mean, MathF.Sqrt(_posteriors.Agreement(source, target)), GeometricShare);
            float confidence = Math.Min(1, blend + (NearWeight * _posteriors.NearAgreement(source, target)));
            _posteriors.Confidences[source, target] = confidence;
            _bestOfSource[source] = Math.Max(_bestOfSource[source], confidence);
            _bestOfTarget[target] = Math.Max(_bestOfTarget[target], confidence);
        }
    }

    // An article or a preposition that has no counterpart shares, less surely, the links of the word that it leans on.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AttachFunctionWords(ReadOnlySpan<Word> source, ReadOnlySpan<Word> target)
    {
        Grid confidences = _posteriors.Confidences;
        for (int row = source.Length - 1; row >= 1; row--)
        {
            float share = Inheritance(source, _bestOfSource, row);
            for (int column = 1; share > 0 && column <= target.Length; column++)
                confidences[row, column] += share * confidences[row + 1, column];
        }

        for (int column = target.Length - 1; column >= 1; column--)
        {
            float share = Inheritance(target, _bestOfTarget, column);
            for (int row = 1; share > 0 && row <= source.Length; row++)
                confidences[row, column] = Math.Min(1, confidences[row, column] + (share * confidences[row, column + 1]));
        }
    }

    private static float Inheritance(ReadOnlySpan<Word> words, float[] best, int position)
    {
        bool headIsLinkedFunctionWord = words[position].Habits.Lean > 0.5f && best[position + 1] >= 0.5f;
        return best[position] >= 0.5f || headIsLinkedFunctionWord ? 0 : Attachment * words[position - 1].Habits.Lean * (1 - best[position]);
    }
}
