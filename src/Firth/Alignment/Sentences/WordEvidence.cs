using System.Runtime.Intrinsics;

namespace Firth.Alignment.Sentences;

/// <summary>
/// How much likelier the words of a sentence are as the translation of a run of sentences than as unrelated text, under IBM Model 1:
/// the sum over its words f of log(mean over the run's words e of p(f | e) / p(f)). What the lexicon does not know of e goes to p(f),
/// so an unknown word says nothing either way. The runs of each length that end at one sentence are the lanes of one vector.
/// </summary>
internal sealed class WordEvidence
{
    /// <summary>So many ratios can be multiplied within the range of a float.</summary>
    private const int WordsPerLogarithm = 5;

    private readonly Band _band;
    private readonly float[] _scores;

    /// <param name="lexicon">From the runs' language to the other.</param>
    /// <param name="document">With the runs' language as its source.</param>
    /// <param name="band">Likewise.</param>
    /// <param name="sums">Zeros, one for each stem, and left so.</param>
    public WordEvidence(StemLexicon lexicon, Stretch document, Band band, Vector256<float>[] sums)
    {
        _band = band.Widened();
        _scores = new float[checked(_band.Cells * Shape.Longest)];
        List<(int From, int To, float Probability)>[] recent =
            [.. Enumerable.Range(0, Shape.Longest).Select(_ => new List<(int, int, float)>())];
        for (int row = 1; row < _band.Rows; row++)
        {
            recent[row % Shape.Longest].Clear();
            lexicon.Translate(document.Source + row - 1, recent[row % Shape.Longest]);

            // Model 1's empty word is in every run.
            Vector256<float> words = Vector256<float>.One, known = default;
            for (int back = 0; back < Math.Min(row, Shape.Longest); back++)
            {
                Vector256<float> runs = RunsThatReach(back);
                words += runs * lexicon.From.Stems[document.Source + row - 1 - back].Length;
                foreach ((_, int to, float probability) in recent[(row - back) % Shape.Longest])
                {
                    sums[to] += runs * (probability / lexicon.Share(to));
                    known += runs * probability;
                }
            }

            for (int column = Math.Max(1, _band.First(row)); column <= _band.Last(row); column++)
            {
                Vector256<float> scores = Score(lexicon.To.Stems[document.Target + column - 1], sums, words - known, words);
                for (int run = 0, start = _band[row, column] * Shape.Longest; run < Shape.Longest; run++)
                    _scores[start + run] = scores[run];
            }

            foreach (List<(int From, int To, float Probability)> translations in recent)
                translations.ForEach(translation => sums[translation.To] = default);
        }
    }

    /// <summary>The evidence of the translations of a group that ends at a cell of the band.</summary>
    public float Of(int row, int column, int run, int translations)
    {
        float sum = 0;
        for (int place = (_band[row, column] * Shape.Longest) + run - 1; translations > 0; translations--, place -= Shape.Longest)
            sum += _scores[place];
        return sum;
    }

    /// <summary>One in the lanes of the runs that hold the sentence so far before their last.</summary>
    private static Vector256<float> RunsThatReach(int back) =>
        Vector256.GreaterThanOrEqual(Vector256<float>.Indices, Vector256.Create((float)back)) & Vector256<float>.One;

    private static Vector256<float> Score(
        ReadOnlySpan<int> stems, Vector256<float>[] sums, Vector256<float> unknown, Vector256<float> words)
    {
        Vector256<float> total = default, product = Vector256<float>.One, scale = Vector256<float>.One / words;
        for (int word = 1; word <= stems.Length; word++)
        {
            product *= (sums[stems[word - 1]] + unknown) * scale;
            if (word % WordsPerLogarithm == 0 || word == stems.Length)
                (total, product) = (total + Vector256.Log(product), Vector256<float>.One);
        }

        return total;
    }
}
