using System.Runtime.CompilerServices;

namespace Firth.Alignment.Joint;

/// <summary>
/// Gives each link its confidence. An article or a preposition that has no counterpart then shares, less surely, the links of
/// the word that it leans on, as people link "la casa" to "home". One for each worker.
/// </summary>
internal sealed class LinkJudge
{
    /// <summary>The most of its head's confidence that a function word inherits.</summary>
    private const float Inheritance = 0.63f;

    /// <summary>How much less it inherits where the other sentence has a loose function word in the same place.</summary>
    private const float RivalPenalty = 0.7f;

    /// <summary>How much less it inherits of a link to another function word.</summary>
    private const float FunctionWordPenalty = 0.3f;

    private const float Half = 0.5f;

    private readonly float[] _bestOfSource = new float[AlignmentModel.LongestSentence + 1];
    private readonly float[] _bestOfTarget = new float[AlignmentModel.LongestSentence + 1];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetConfidences(Posteriors posteriors, ReadOnlySpan<Word> source, ReadOnlySpan<Word> target)
    {
        var agreement = new Agreement(posteriors, source, target);
        posteriors.Confidences.Reset(source.Length, target.Length);
        Array.Clear(_bestOfSource);
        Array.Clear(_bestOfTarget);
        foreach ((int row, int column) in posteriors.Candidates())
        {
            float confidence = posteriors.Confidences[row, column] = agreement.Confidence(row, column);
            _bestOfSource[row] = Math.Max(_bestOfSource[row], confidence);
            _bestOfTarget[column] = Math.Max(_bestOfTarget[column], confidence);
        }

        int stride = posteriors.Confidences.Stride;
        Attach(posteriors.Confidences.Cells, new(source, _bestOfSource, stride), new(target, _bestOfTarget, 1));
        Attach(posteriors.Confidences.Cells, new(target, _bestOfTarget, 1), new(source, _bestOfSource, stride));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Attach(Span<float> confidences, Sentence own, Sentence other)
    {
        for (int word = own.Length - 1; word >= 1; word--)
        {
            bool headIsLinkedFunctionWord = own.Lean(word + 1) > Half && own.IsLinked(word + 1);
            if (own.IsLinked(word) || own.Lean(word) == 0 || headIsLinkedFunctionWord)
                continue;
            float share = Inheritance * own.Lean(word) * (1 - own.Best[word]);
            for (int partner = 1; partner <= other.Length; partner++)
            {
                int cell = (word * own.Step) + (partner * other.Step);
                float rival = partner > 1 && !other.IsLinked(partner - 1) ? other.Lean(partner - 1) : 0;
                float welcome = (1 - (RivalPenalty * rival)) * (1 - (FunctionWordPenalty * other.Lean(partner)));
                confidences[cell] = Math.Min(1, confidences[cell] + (share * welcome * confidences[cell + own.Step]));
            }
        }
    }

    /// <summary>One side of the pair, with the best confidence of each word and the distance between its cells in the grid.</summary>
    private readonly ref struct Sentence(ReadOnlySpan<Word> words, float[] best, int step)
    {
        private readonly ReadOnlySpan<Word> _words = words;

        public int Length => _words.Length;

        public float[] Best => best;

        public int Step => step;

        public float Lean(int position) => _words[position - 1].Habits.Lean;

        public bool IsLinked(int position) => best[position] >= Half;
    }
}
