using Firth.Contexts;
using Firth.Infrastructure;

namespace Firth.Methods.Published.RuleSimilarity;

/// <summary>One thread's workspace for comparing a source context with a target context.</summary>
internal sealed class BilingualComparer(ContextLexicon lexicon)
{
    /// <summary>The least that a similarity or a word's probability counts for, so that its logarithm stays finite.</summary>
    public const float Floor = 1e-3f;

    // For each word of the vector being explained, one more than its index. Every other word leads to a spare cell, at 0.
    private readonly int[] _cells = new int[Math.Max(lexicon.TargetGivenSource.Count, lexicon.SourceGivenTarget.Count)];
    private readonly Arena<float> _values = new();

    /// <summary>
    /// The cosine of the source vector and the target's image on the source's words: a_i = sum_j p(f_i|e_j) w(e_j).
    /// </summary>
    public float Cosine(ReadOnlySpan<Weighted> source, ReadOnlySpan<Weighted> target)
    {
        Span<float> image = Open(source, 0);
        foreach ((int word, float weight) in target)
        {
            foreach ((int translation, float probability) in lexicon.SourceGivenTarget[word])
                image[_cells[translation]] += probability * weight;
        }

        Close(source);
        (double dot, double squares) = (0, 0);
        for (int at = 0; at < source.Length; at++)
            (dot, squares) = (dot + ((double)source[at].Weight * image[at + 1]), squares + ((double)image[at + 1] * image[at + 1]));
        return dot == 0 ? 0 : (float)(dot / Math.Sqrt(squares) / source.Norm());
    }

    /// <summary>The logarithm of sqrt(P(Bf|Be) P(Be|Bf)), and the same with each factor's geometric mean over its words.</summary>
    public (float Whole, float PerWord) LogIbm(ReadOnlySpan<Weighted> source, ReadOnlySpan<Weighted> target)
    {
        float ofSource = LogNoisyOr(source, target, lexicon.SourceGivenTarget);
        float ofTarget = LogNoisyOr(target, source, lexicon.TargetGivenSource);
        return ((ofSource + ofTarget) / 2, ((ofSource / source.Length) + (ofTarget / target.Length)) / 2);
    }

    // P(Bf|Be) = prod_i (1 - prod_j (1 - p(f_i|e_j))).
    private float LogNoisyOr(ReadOnlySpan<Weighted> explained, ReadOnlySpan<Weighted> given, ContextVectors translations)
    {
        Span<float> unexplained = Open(explained, 1);
        foreach (Weighted word in given)
        {
            foreach ((int translation, float probability) in translations[word.Id])
            {
                if (_cells[translation] is int cell and > 0)
                    unexplained[cell] *= 1 - probability;
            }
        }

        Close(explained);
        float sum = 0;
        foreach (float chance in unexplained[1..])
            sum += MathF.Log(Math.Max(Floor, 1 - chance));
        return sum;
    }

    private Span<float> Open(ReadOnlySpan<Weighted> vector, float initial)
    {
        for (int at = 0; at < vector.Length; at++)
            _cells[vector[at].Id] = at + 1;
        _values.Clear();
        _values.Extend(vector.Length + 1).Fill(initial);
        return _values.Span;
    }

    private void Close(ReadOnlySpan<Weighted> vector)
    {
        foreach (Weighted word in vector)
            _cells[word.Id] = 0;
    }
}
