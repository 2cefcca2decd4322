namespace Firth.Lexicons;

/// <summary>
/// How translations are induced. In text that is not parsed, windows stand in for dependencies, and word classes for
/// tags.
/// </summary>
public enum InductionMethod
{
    /// <summary>
    /// The default, and by far the most accurate: contexts, frequency, tags and spelling, weighed as the dictionary
    /// teaches. Its scores are probabilities.
    /// </summary>
    Combined,

    /// <summary>The cosine of the two words on each side, as a bag.</summary>
    AdjacentBag,

    /// <summary>The cosine of the two words on each side, by position.</summary>
    AdjacentPositional,

    /// <summary>The cosine of parents, grandparents, children and grandchildren, as a bag.</summary>
    DependencyBag,

    /// <summary>The cosine of parents, grandparents, children and grandchildren, by position.</summary>
    DependencyPositional,

    /// <summary><see cref="DependencyPositional"/> in both directions, summed.</summary>
    DependencyBothWays,

    /// <summary><see cref="DependencyPositional"/> among the candidates with the likeliest counterpart of the word's tag.</summary>
    TagFiltered,

    /// <summary><see cref="DependencyPositional"/> times the probability of the candidate's tag, given the word's.</summary>
    TagWeighted,

    /// <summary>The share of two words' information that lies in corresponding dependency triples.</summary>
    Triples,
}
