namespace Firth.Decoding;

/// <summary>Where a phrase of a translation came from.</summary>
public enum PhraseOrigin
{
    /// <summary>A rule learned from the training text.</summary>
    Model,

    /// <summary>A word that the model cannot translate, copied as it is.</summary>
    Unknown,

    /// <summary>A placeholder, which is always copied.</summary>
    Placeholder,

    /// <summary>An enforced glossary term.</summary>
    Term,

    /// <summary>A dictionary entry, or a translation induced or derived for a word that the training text lacks.</summary>
    Lexicon,

    /// <summary>A phrase learned from a correction.</summary>
    Correction,

    /// <summary>Words that the user has already typed.</summary>
    Prefix,

    /// <summary>The translation of a similar text, with what differs translated anew.</summary>
    NearMatch,

    /// <summary>Whole words that were put together from pieces of words.</summary>
    Subwords,

    /// <summary>A part of a draft by the model's Transformer.</summary>
    Network,
}
