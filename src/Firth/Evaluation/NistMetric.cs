using System.Runtime.InteropServices;
using Firth.Infrastructure;

namespace Firth.Evaluation;

/// <summary>
/// NIST (Doddington 2002). A matched n-gram earns its information: how surprising its last word is after the others, in the test
/// set's references. The score sums, over the orders, the information for each n-gram of the translation.
/// </summary>
internal sealed class NistMetric : AdditiveMetric
{
    private const int Order = 5;

    private readonly ScoreTokenizer _tokenizer;
    private readonly ReferenceWords _references;

    // By the n-gram's hash. The empty n-gram is counted once for each word.
    private readonly Dictionary<ulong, int> _counts = [];

    public NistMetric(string[][] references, ScoreTokenizer tokenizer)
    {
        (_tokenizer, _references) = (tokenizer, new(references, text => tokenizer.Split(text)));
        foreach (int[] words in _references.Sentences.SelectMany(sentence => sentence))
        {
            for (int start = 0; start < words.Length; start++)
            {
                for (int length = 0; length <= Math.Min(Order, words.Length - start); length++)
                    CollectionsMarshal.GetValueRefOrAddDefault(_counts, Hash.Of<int>(words.AsSpan(start, length)), out _)++;
            }
        }
    }

    public override string Name => "NIST";

    public override string Settings => FormattableString.Invariant($"tok:{_tokenizer.Name()}|order:{Order}");

    // The information of each order, the n-grams of each order, and the references' mean length.
    public override double[] Measure(int sentence, string translation)
    {
        int[] words = _references.Encode(translation);
        int[][] references = _references.Sentences[sentence];
        double[] information = new double[Order];
        new ReferenceNgrams(references, Order).Match(words, stackalloc int[Order], (start, length) =>
            information[length - 1] += Math.Log2(Count(start, length - 1) / Count(start, length)));
        IEnumerable<int> totals = Enumerable.Range(1, Order).Select(n => ReferenceNgrams.CountIn(words.Length, n));
        return [.. information, .. totals, references.Average(reference => reference.Length)];

        double Count(int start, int length) => _counts[Hash.Of<int>(words.AsSpan(start, length))];
    }

    public override double Score(double[] sum) =>
        BrevityPenalty(sum) * Enumerable.Range(0, Order).Sum(n => sum[n] / Math.Max(1, sum[Order + n]));

    public override OrderedDictionary<string, double> Details(double[] sum) => new() { ["brevityPenalty"] = BrevityPenalty(sum) };

    // One half when the translation has two thirds of the references' length.
    private static double BrevityPenalty(double[] sum) =>
        sum[Order] >= sum[^1] ? 1 : Math.Pow(0.5, Math.Pow(Math.Log(sum[Order] / sum[^1]) / Math.Log(2.0 / 3), 2));
}
