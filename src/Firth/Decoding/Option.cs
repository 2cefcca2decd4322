using Firth.Text;

namespace Firth.Decoding;

/// <summary>A rule or supplied phrase applied at one place in the sentence. Its arrays lie in an <see cref="OptionList"/>.</summary>
internal struct Option
{
    /// <summary>A rule's id, or the complement of an index into <see cref="Sentence.Supplied"/>.</summary>
    public int Rule;

    /// <summary>From its first source word to the position after its last. Gaps may lie inside and on either side.</summary>
    public int Start, End;

    /// <summary>Its target symbols start here; each sequence feature's symbols follow, <see cref="Length"/> of each.</summary>
    public int FirstSymbol, Length;

    public int FirstLink, LinkCount;

    /// <summary>How many source words it translates itself, rather than through a gap.</summary>
    public int SourceWordCount;

    /// <summary>Bit i is set if the word at <see cref="Start"/> + i lies in a gap. No rule with gaps spans 64 words.</summary>
    public ulong InGaps;

    /// <summary>The weighted sum of the option features.</summary>
    public float Score;

    /// <summary><see cref="Score"/> plus the scores without context of the sequence features that have read it.</summary>
    public float Estimate;

    public readonly int FirstSymbolOf(int sequence) => FirstSymbol + ((sequence + 1) * Length);
}

/// <summary>An option as features see it.</summary>
internal readonly ref struct OptionView
{
    public required Sentence Sentence { get; init; }

    /// <inheritdoc cref="Option.Rule"/>
    public required int Rule { get; init; }

    public required int Start { get; init; }

    public required int End { get; init; }

    /// <inheritdoc cref="Option.SourceWordCount"/>
    public required int SourceWordCount { get; init; }

    /// <inheritdoc cref="Option.InGaps"/>
    public ulong InGaps { get; init; }

    /// <summary>Word ids, and negative numbers for gaps.</summary>
    public required ReadOnlySpan<int> Target { get; init; }

    /// <summary>From positions in the sentence to places in <see cref="Target"/>, in source order.</summary>
    public required ReadOnlySpan<Link> Links { get; init; }

    public SuppliedPhrase? Supplied => Rule < 0 ? Sentence.Supplied[~Rule] : null;

    /// <summary>Whether it translates this source word itself, rather than through a gap.</summary>
    public bool Translates(int position) => position >= Start && position < End && ((InGaps >> (position - Start)) & 1) == 0;
}
