namespace Firth.Alignment;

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
