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
