namespace Firth.Engine;

/// <summary>Where a translation as a whole came from.</summary>
public enum TranslationOrigin
{
    /// <summary>It was drafted from the model's phrases.</summary>
    Fresh,

    /// <summary>It is the translation of a similar text, with what differs translated anew.</summary>
    NearMatch,

    /// <summary>The training text, or the document itself, has this translation of the very same text.</summary>
    Approved,

    /// <summary>A correction has this translation of the very same text.</summary>
    Correction,
}
