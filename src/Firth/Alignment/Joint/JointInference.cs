namespace Firth.Alignment.Joint;

/// <summary>Finds one pair's posteriors under the joint model. One for each worker.</summary>
internal sealed class JointInference(JointModel model) : IInference<Word>
{
    /// <summary>A word's evidence counts in full once it has been seen well over this often.</summary>
    private const float Familiar = 10;

    /// <summary>The words' worth of doubt that a pair's evidence must overcome, so that a short pair is not judged rashly.</summary>
    private const float Doubt = 20;

    private readonly Emissions _emissions = new(model);
    private readonly ForwardBackward _forward = new(), _reverse = new();
    private readonly Posteriors _posteriors = new();
    private readonly Grid _turnedEmissions = new(), _turnedPosteriors = new();
    private readonly byte[] _contexts = new byte[AlignmentModel.LongestSentence + 2];
    private readonly Leftovers _leftovers = new();
    private readonly LinkJudge _judge = new();

    public Posteriors Run(ReadOnlySpan<Word> source, ReadOnlySpan<Word> target)
    {
        Infer(source, target, [], []);
        _judge.SetConfidences(_posteriors, source, target);
        (float sourceEvidence, float sourceTrust) = Evidence(source, model.Source, _reverse);
        (float targetEvidence, float targetTrust) = Evidence(target, model.Target, _forward);
        _posteriors.Score = 1 / (1 + MathF.Exp(-(sourceEvidence + targetEvidence) / (sourceTrust + targetTrust + Doubt)));
        return _posteriors;
    }

    /// <summary>Finds the two directions' posteriors only, as training needs them.</summary>
    /// <param name="source">The source words.</param>
    /// <param name="target">The target words.</param>
    /// <param name="own">The links that this pair added to the counts, if any.</param>
    /// <param name="jumpCounts">Unless empty, receives the expected jumps: the source's, and then the target's.</param>
    public Posteriors Expect(ReadOnlySpan<Word> source, ReadOnlySpan<Word> target, ReadOnlySpan<SoftLink> own, Span<float> jumpCounts)
    {
        Infer(source, target, own, jumpCounts);
        _leftovers.Introduce(_posteriors, source, target);
        return _posteriors;
    }

    private void Infer(ReadOnlySpan<Word> source, ReadOnlySpan<Word> target, ReadOnlySpan<SoftLink> own, Span<float> jumpCounts)
    {
        int half = jumpCounts.Length / 2;
        _emissions.Weigh(source, target, own);
        _reverse.Run(_emissions.Reverse, ContextsOf(source), model.Source.Jumps, _posteriors.Reverse, jumpCounts[..half]);
        _turnedEmissions.SetToTransposeOf(_emissions.Forward);
        _forward.Run(_turnedEmissions, ContextsOf(target), model.Target.Jumps, _turnedPosteriors, jumpCounts[half..]);
        _posteriors.Forward.SetToTransposeOf(_turnedPosteriors);
    }

    // A word speaks for its pair if the other sentence makes it more than e times as likely as its frequency alone does. A rare
    // word is trusted less, since it may have learnt its translation from this very pair.
    private static (float Evidence, float Trust) Evidence(ReadOnlySpan<Word> words, Side side, ForwardBackward run)
    {
        float evidence = 0, total = 0;
        for (int index = 0; index < words.Length; index++)
        {
            ref readonly Word word = ref words[index];
            float seen = side.Seen[word.Classes[Level.Word]], trust = (seen + 1) / (seen + Familiar);
            evidence += trust * (MathF.Log(run.WeightOf(index + 1) / (word.Habits.Frequency * word.Rarities[Level.Word])) - 1);
            total += trust;
        }

        return (evidence, total);
    }

    // The context of a jump is the word before it.
    private byte[] ContextsOf(ReadOnlySpan<Word> words)
    {
        for (int index = 0; index < words.Length; index++)
            _contexts[index + 2] = (byte)words[index].Habits.Context;
        return _contexts;
    }
}
