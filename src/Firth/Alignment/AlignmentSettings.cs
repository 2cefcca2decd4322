using Firth.Alignment.Monolingual;

namespace Firth.Alignment;

/// <summary>The model that links are learnt with. The numbers are stored in files.</summary>
public enum AlignmentMethod
{
    /// <summary>The default: two hidden Markov models that learn together, helped by stems and spelling.</summary>
    Joint = 0,

    /// <summary>IBM Model 1: word translations alone, with no regard to order.</summary>
    Ibm1 = 1,

    /// <summary>IBM Model 2, with a learnt weight for each distance from the diagonal.</summary>
    Ibm2 = 2,

    /// <summary>The model of fast_align: IBM Model 2 with one parameter that pulls links to the diagonal.</summary>
    Diagonal = 3,

    /// <summary>The hidden Markov model, in which each link depends on the one before.</summary>
    Hmm = 4,

    /// <summary>Wang and Zhou's STATS: <see cref="Ibm2"/> without help from the dictionary.</summary>
    Stats = 5,

    /// <summary><see cref="Stats"/>, mixed with similarities from untranslated text and a dictionary.</summary>
    StatsInterp = 6,

    /// <summary>Their DICT: each source word takes the word that is most like one of its dictionary translations.</summary>
    Dict = 7,

    /// <summary><see cref="Dict"/>, mixed with similarities from untranslated text.</summary>
    DictInterp = 8,

    /// <summary>Their CLASS: <see cref="Dict"/>, and then links by the words' classes in a thesaurus of each language.</summary>
    Class = 9,

    /// <summary><see cref="Class"/>, mixed with similarities from untranslated text.</summary>
    ClassInterp = 10,
}

/// <summary>How the two directions' opinions become one set of links.</summary>
public enum Symmetrization
{
    /// <summary>The default: every link whose confidence, which draws on both directions, reaches a threshold.</summary>
    Posterior,

    /// <summary>Each target word links to at most one source word.</summary>
    Forward,

    /// <summary>Each source word links to at most one target word.</summary>
    Reverse,

    /// <summary>The links that both directions make.</summary>
    Intersection,

    /// <summary>The links that either direction makes.</summary>
    Union,

    /// <summary>The intersection, grown by neighbouring links of the union that cover a new word.</summary>
    GrowDiag,

    /// <summary><see cref="GrowDiag"/>, then any link of the union that covers a new word.</summary>
    GrowDiagFinal,

    /// <summary><see cref="GrowDiag"/>, then any link of the union between two uncovered words.</summary>
    GrowDiagFinalAnd,
}

/// <summary>Two words that are known to translate each other.</summary>
/// <param name="Source">The source word's id.</param>
/// <param name="Target">The target word's id.</param>
/// <param name="Weight">1 for a dictionary's entry, or a probability for a guess.</param>
internal readonly record struct PriorPair(int Source, int Target, float Weight);

internal sealed record AlignmentSettings
{
    public const float DefaultThreshold = 0.5f;

    public static AlignmentSettings Default { get; } = new();

    public AlignmentMethod Method { get; init; }

    public Symmetrization Symmetrization { get; init; }

    /// <summary>The least confidence of a link under <see cref="Symmetrization.Posterior"/>.</summary>
    public float Threshold { get; init; } = DefaultThreshold;

    public IReadOnlyList<PriorPair> Priors { get; init; } = [];

    /// <summary>For Wang and Zhou's methods, which take no <see cref="Priors"/>.</summary>
    public AlignmentResources Resources { get; init; } = new(null, new(), new());
}
