namespace Firth.Evaluation;

/// <summary>
/// chrF (Popović 2015) and, with word n-grams, chrF++ (Popović 2017): precision and recall are averaged over the n-gram orders and
/// combined with recall counting double. A sentence is scored against the reference that suits it best.
/// </summary>
internal sealed class ChrfMetric(string[][] references, int wordOrder) : AdditiveMetric
{
    private const int CharacterOrder = 6;
    private const int Beta = 2;

    private readonly ReferenceWords? _words = wordOrder > 0 ? new(references, Words) : null;

    public override string Name => "chrF" + new string('+', wordOrder);

    public override string Settings => FormattableString.Invariant($"eff:yes|nc:{CharacterOrder}|nw:{wordOrder}|space:no");

    // For each order: the matches, the translation's n-grams and the reference's.
    public override double[] Measure(int sentence, string translation)
    {
        int[] characters = Characters(translation), words = _words?.Encode(translation) ?? [];
        return references[sentence]
            .Select<string, double[]>((reference, index) =>
            [
                .. Compare(characters, Characters(reference), CharacterOrder),
                .. Compare(words, _words?.Sentences[sentence][index] ?? [], wordOrder),
            ])
            .MaxBy(Score)!;
    }

    public override double Score(double[] sum)
    {
        (double precision, double recall) = Averages(sum);
        return recall == 0 ? 0 : (1 + (Beta * Beta)) * precision * recall / ((Beta * Beta * precision) + recall);
    }

    public override OrderedDictionary<string, double> Details(double[] sum) =>
        new() { ["precision"] = Averages(sum).Precision, ["recall"] = Averages(sum).Recall };

    private static (double Precision, double Recall) Averages(double[] sum)
    {
        double[][] orders = [.. sum.Chunk(3).Where(order => order[1] > 0 && order[2] > 0)];
        return orders is []
            ? (0, 0)
            : (100 * orders.Average(order => order[0] / order[1]), 100 * orders.Average(order => order[0] / order[2]));
    }

    private static IEnumerable<double> Compare(int[] translation, int[] reference, int order)
    {
        int[] matches = new int[order];
        new ReferenceNgrams([reference], order).Match(translation, matches);
        for (int n = 1; n <= order; n++)
        {
            yield return matches[n - 1];

            // An order that the reference is too short to have isn't held against the translation.
            yield return reference.Length < n ? 0 : ReferenceNgrams.CountIn(translation.Length, n);
            yield return ReferenceNgrams.CountIn(reference.Length, n);
        }
    }

    private static int[] Characters(string text) =>
        [.. string.Concat(ScoringText.SplitAtSpaces(text)).EnumerateRunes().Select(rune => rune.Value)];

    // A word sheds at most one ASCII mark: its last character, or else its first.
    private static string[] Words(string text) => [.. ScoringText.SplitAtSpaces(text).SelectMany<string, string>(word => word switch
    {
        [_, .., var last] when IsMark(last) => [word[..^1], word[^1..]],
        [var first, _, ..] when IsMark(first) => [word[..1], word[1..]],
        _ => [word],
    })];

    private static bool IsMark(char character) => character is > ' ' and <= '~' && !char.IsAsciiLetterOrDigit(character);
}
