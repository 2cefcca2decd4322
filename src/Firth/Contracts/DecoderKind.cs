namespace Firth.Decoding;

/// <summary>The kind of rules that a model learns, and with them the way that it searches.</summary>
public enum DecoderKind
{
    /// <summary>Runs of words, put together from left to right.</summary>
    Phrase,

    /// <summary>Rules with gaps, which carry reordering over longer distances. Slower to train and to run.</summary>
    Hierarchical,
}
