using Firth.Contexts;

namespace Firth.Methods.Published.RuleSimilarity;

/// <summary>The wanted sense features of every rule in a table. Threads fill it side by side, each with its own rules.</summary>
internal sealed class SenseScores
{
    private readonly float[]?[] _columns = new float[]?[(int)SimilarityMeasure.NoContext + 1];

    public SenseScores(IReadOnlyList<SimilarityMeasure> features, int rules)
    {
        foreach (SimilarityMeasure feature in features)
            _columns[(int)feature] = new float[rules];

        // A rule that is never met in the corpus has no context either.
        _columns[(int)SimilarityMeasure.NoContext]?.AsSpan().Fill(1);
        FullTargets = Wants(SimilarityMeasure.FullCosine) || Wants(SimilarityMeasure.FullIbm) ? new Weighted[rules][] : null;
    }

    /// <summary>For Alg1 only: each rule's full target context, kept until its source side is scored.</summary>
    public Weighted[][]? FullTargets { get; }

    public float[] this[SimilarityMeasure feature] => _columns[(int)feature] ?? throw new ArgumentOutOfRangeException(nameof(feature));

    public bool Wants(SimilarityMeasure feature) => _columns[(int)feature] is not null;

    public void Set(SimilarityMeasure feature, int rule, float value) => _columns[(int)feature]?[rule] = value;

    public void SetLogarithm(SimilarityMeasure feature, int rule, float value) =>
        _columns[(int)feature]?[rule] = MathF.Log(Math.Max(BilingualComparer.Floor, value));
}
