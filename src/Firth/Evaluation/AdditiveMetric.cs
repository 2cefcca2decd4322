namespace Firth.Evaluation;

/// <summary>
/// A metric bound to a test set's references: a few numbers for each sentence, and a function of their sum. Corpus scores,
/// sentence scores and the bootstrap differ only in which sentences they add up.
/// </summary>
internal abstract class AdditiveMetric
{
    public abstract string Name { get; }

    /// <summary>The metric's own part of the signature.</summary>
    public abstract string Settings { get; }

    /// <summary>One sentence's statistics. May be called from several threads.</summary>
    public abstract double[] Measure(int sentence, string translation);

    public abstract double Score(double[] sum);

    public virtual double SentenceScore(double[] statistics) => Score(statistics);

    /// <summary>The named parts of a score.</summary>
    public abstract OrderedDictionary<string, double> Details(double[] sum);
}
