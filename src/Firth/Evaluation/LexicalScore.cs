using Firth.Text;

namespace Firth.Evaluation;

/// <summary>How many of some source words a system translated as the reference did.</summary>
/// <param name="Words">The source words that were judged.</param>
/// <param name="Correct">The sum of their credits, each from 0 to 1.</param>
internal readonly record struct LexicalScore(int Words, double Correct)
{
    /// <summary>From 0 to 100, or null if no word was judged.</summary>
    public double? Accuracy => Words == 0 ? null : 100 * Correct / Words;

    public static LexicalScore operator +(LexicalScore left, LexicalScore right) =>
        new(left.Words + right.Words, left.Correct + right.Correct);

    /// <summary>
    /// Judges each source word by the share of the reference words linked to it that the translation also has. A word that the
    /// reference has more often than the translation earns in proportion. A source word without links is not judged.
    /// </summary>
    public static LexicalScore[] OfWords(int sourceLength, string[] reference, Link[] links, string[] translation)
    {
        Dictionary<string, int> wanted = reference.CountBy(word => word).ToDictionary();
        Dictionary<string, int> given = translation.CountBy(word => word).ToDictionary();
        var scores = new LexicalScore[sourceLength];
        foreach (IGrouping<int, string> linked in links.GroupBy(link => link.Source, link => reference[link.Target]))
            scores[linked.Key] = new(1, linked.Average(word => Math.Min(1, (double)given.GetValueOrDefault(word) / wanted[word])));
        return scores;
    }
}
