namespace Firth.Methods.Published.RuleSimilarity;

/// <summary>
/// The features of Chen, Foster and Kuhn (2010). A side's full context is that of all its occurrences; its shared context is
/// that of its occurrences in the rule being scored. All but the last are natural logarithms.
/// </summary>
internal enum SimilarityMeasure
{
    /// <summary>The cosine of the source side's full and shared contexts: Alg2's first part.</summary>
    Source,

    /// <summary>The same for the target side: Alg2's third part.</summary>
    Target,

    /// <summary>The cosine of the two shared contexts, across languages: one choice for Alg2's second part.</summary>
    Cosine,

    /// <summary>The IBM similarity of the two shared contexts: the other choice.</summary>
    Ibm,

    /// <summary>
    /// <see cref="Ibm"/> as a mean over the words of each context, so that it does not fall as a rule is seen more.
    /// </summary>
    IbmPerWord,

    /// <summary>The cosine of the two full contexts: Alg1.</summary>
    FullCosine,

    /// <summary>The IBM similarity of the two full contexts: Alg1.</summary>
    FullIbm,

    /// <summary>A control: the sum of the counts in the source side's full context.</summary>
    SourceCount,

    TargetCount,

    /// <summary>A control: the share of <see cref="SourceCount"/> that falls on words of the shared context.</summary>
    SourceShare,

    TargetShare,

    /// <summary>One for a rule with a side that has no shared context. Its other features are then zero.</summary>
    NoContext,
}
