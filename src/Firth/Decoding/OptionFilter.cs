namespace Firth.Decoding;

/// <summary>Keeps options out of one sentence's search, whatever their scores. A word that is left with none is copied.</summary>
internal abstract class OptionFilter
{
    /// <param name="option">A rule or a supplied phrase that is not forced.</param>
    /// <param name="positions">The source words that it translates itself, with -1 for each gap.</param>
    public abstract bool Admits(in OptionView option, ReadOnlySpan<int> positions);
}
