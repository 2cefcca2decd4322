namespace Firth.Alignment.Joint;

/// <summary>Finds one pair's posteriors under the joint model. One for each worker.</summary>
internal sealed class JointInference(JointModel model) : IInference<Word>
{
    private readonly Emissions _emissions = new(model);
    private readonly ForwardBackward _hmm = new();
    private readonly Posteriors _posteriors = new();
    private readonly Grid _turnedEmissions = new(), _turnedPosteriors = new();
    private readonly byte[] _contexts = new byte[AlignmentModel.LongestSentence + 2];
    private readonly LinkJudge _judge = new();
    private float _logWeight;

    public Posteriors Run(ReadOnlySpan<Word> source, ReadOnlySpan<Word> target)
    {
        Expect(source, target, [], []);
        _judge.SetConfidences(_posteriors, source, target);

        // The score is the log odds for each word that the other sentence explains it, squashed so that e to 1 gives a half.
        float evidence = (_logWeight - LogWeightAlone(source) - LogWeightAlone(target)) / (source.Length + target.Length);
        _posteriors.Score = 1 / (1 + MathF.Exp(1 - evidence));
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
}
