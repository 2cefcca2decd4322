namespace Firth.Text;

/// <summary>What a training pair is to the user. Only their own pairs are tuned on, remembered and shown as evidence.</summary>
internal enum PairRole : byte
{
    Own,

    /// <summary>Another source for a known target, or a dictionary's entry. Its target is no text for a language model.</summary>
    Rewording,

    /// <summary>From another domain.</summary>
    Background,
}
