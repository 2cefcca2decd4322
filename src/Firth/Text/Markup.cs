using Firth.Messages;

namespace Firth.Text;

internal enum MarkupRole
{
    /// <summary>The first tag of a pair. Pairs are well nested.</summary>
    Opening,
    Closing,

    /// <summary>A tag without a partner.</summary>
    Single,

    /// <summary>A line break, tab or run of spaces, typed or in code. It takes the place of the space between two words.</summary>
    Break,
}

/// <summary>Something between the source's words that the decoder never sees and the translation must hold.</summary>
/// <param name="Text">What was typed.</param>
/// <param name="Role">How it is placed.</param>
/// <param name="Boundary">The number of source words before it.</param>
/// <param name="Start">Its offset in the source.</param>
internal sealed record Markup(string Text, MarkupRole Role, int Boundary, int Start)
{
    public Range Range => Start..(Start + Text.Length);

    public string SpaceBefore { get; init; } = "";

    public string SpaceAfter { get; init; } = "";

    /// <summary>It is fixed if it holds an unnumbered placeholder, as <c>&lt;a href="%s"&gt;</c> does.</summary>
    public CodeOrder Order { get; init; }

    public bool TakesArgument => Order is CodeOrder.Fixed or CodeOrder.Doubtful;
}
