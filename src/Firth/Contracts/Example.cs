namespace Firth.Engine;

/// <summary>A training pair or a correction that holds a phrase.</summary>
/// <param name="Source">Its text: as it was written if the model keeps that, or else as lower-case tokens.</param>
/// <param name="Target">Its translation, likewise.</param>
/// <param name="SourceSpans">Where the phrase, or the words linked to it, stand in <paramref name="Source"/>, in order.</param>
/// <param name="TargetSpans">Where they stand in <paramref name="Target"/>.</param>
public sealed record Example(string Source, string Target, IReadOnlyList<TextSpan> SourceSpans, IReadOnlyList<TextSpan> TargetSpans)
{
    /// <summary>The correction's id, or null for a training pair.</summary>
    public long? CorrectionId { get; init; }
}

/// <summary>A part of a text, in UTF-16 code units.</summary>
/// <param name="Start">The offset of its first character.</param>
/// <param name="Length">Its length.</param>
public readonly record struct TextSpan(int Start, int Length);
