using System.Diagnostics.CodeAnalysis;
using System.Text;
using Firth.Formats;

namespace Firth.Text;

/// <summary>A text and its translation. Two pairs are equal if these two are.</summary>
/// <param name="Source">The text.</param>
/// <param name="Target">Its translation.</param>
public readonly record struct SentencePair(string Source, string Target)
{
    /// <summary>What tells the message from others with the same text, such as gettext's <c>msgctxt</c>.</summary>
    public string? Context { get; init; }

    /// <summary>The file that it was read from. Pairs of one file are taken to be about one subject.</summary>
    public string? File { get; init; }

    /// <summary>When it was last changed, if its file says. Of translations that are equally common, the newest is preferred.</summary>
    public DateTimeOffset? Date { get; init; }

    /// <summary>Other good translations. Tuning scores against them too, and nothing else reads them.</summary>
    public IReadOnlyList<string>? OtherTargets { get; init; }

    /// <summary>For a plural form of a message, its place among the forms and a number that selects it.</summary>
    internal (int Form, decimal Count)? Plural { get; init; }

    internal PairRole Role { get; init; }

    /// <summary>For a glossary's entry, how it binds.</summary>
    internal TermUsage Usage { get; init; }

    /// <summary>Its line in its <see cref="File"/>, from 1, or 0.</summary>
    internal long Line { get; init; }

    /// <inheritdoc/>
    public bool Equals(SentencePair other) => (Source, Target) == (other.Source, other.Target);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Source, Target);

    [SuppressMessage("Style", "IDE0051", Justification = "The generated ToString calls it, and shows only the two texts.")]
    private bool PrintMembers(StringBuilder builder)
    {
        builder.Append("Source = ").Append(Source).Append(", Target = ").Append(Target);
        return true;
    }
}
