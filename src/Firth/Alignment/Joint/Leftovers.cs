using Firth.Infrastructure;

namespace Firth.Alignment.Joint;

/// <summary>
/// Gives a pair's unlinked words a little of each other's posterior in training. Two new words that stand out of the usual order,
/// as in "gas de esquisto" and "shale gas", are otherwise better explained by no word, and their link is too faint to be counted
/// however often it recurs. A little is enough: it adds up only for words that are left over together again and again.
/// One for each worker.
/// </summary>
internal sealed class Leftovers
{
    private const float Share = 0.1f;

    private readonly Arena<int> _sources = new(), _targets = new();
    private readonly float[] _rowSums = new float[AlignmentModel.LongestSentence + 1];
    private readonly float[] _columnSums = new float[AlignmentModel.LongestSentence + 1];

    public void Introduce(Posteriors posteriors, ReadOnlySpan<Word> source, ReadOnlySpan<Word> target)
    {
        (Grid forward, Grid reverse) = (posteriors.Forward, posteriors.Reverse);
        Find(source, reverse.Cells, reverse.Stride, _sources, _rowSums);
        Find(target, forward.Cells, 1, _targets, _columnSums);
        foreach (int row in _sources.Span)
        {
            foreach (int column in _targets.Span)
            {
                _rowSums[row] += forward[row, column] + reverse[row, column];
                _columnSums[column] += forward[row, column] + reverse[row, column];
            }
        }

        // Faint as they are, the posteriors still say which of several leftovers fits best.
        foreach (int row in _sources.Span)
        {
            foreach (int column in _targets.Span)
            {
                float fit = (forward[row, column] + reverse[row, column]) / Math.Max(_rowSums[row], _columnSums[column]);
                float gain = Share * fit * reverse[row, 0] * forward[0, column];
                forward[row, column] += gain;
                reverse[row, column] += gain;
            }
        }
    }

    // The uncommon words that more likely than not come from no word.
    private static void Find(ReadOnlySpan<Word> words, ReadOnlySpan<float> unlinked, int step, Arena<int> found, float[] sums)
    {
        found.Clear();
        for (int position = 1; position <= words.Length; position++)
        {
            if (unlinked[position * step] > 0.5f && !words[position - 1].Habits.IsCommon)
            {
                found.Add(position);
                sums[position] = float.Epsilon;
            }
        }
    }
}
