using Firth.Text;

namespace Firth.Alignment;

/// <summary>A link, and how sure the aligner is of it.</summary>
/// <param name="Source">The source token's position, from 0.</param>
/// <param name="Target">The target token's position, from 0.</param>
/// <param name="Confidence">From 0 to 1.</param>
public readonly record struct WordLink(int Source, int Target, float Confidence);

/// <summary>The word links of one pair.</summary>
/// <param name="Source">The source text's tokens, with their offsets.</param>
/// <param name="Target">The target text's tokens.</param>
/// <param name="Links">The links, ordered by source and then by target.</param>
/// <param name="Score">How well the texts translate each other, from 0 to 1. Unrelated sentences score under 0.3 or so.</param>
public sealed record WordAlignment(
    IReadOnlyList<Token> Source, IReadOnlyList<Token> Target, IReadOnlyList<WordLink> Links, float Score)
{
    /// <summary>The links in Pharaoh notation, such as <c>0-0 1-2 2-1</c>.</summary>
    public override string ToString() => string.Join(' ', Links.Select(link => new Link(link.Source, link.Target)));
}

/// <summary>A row of the lexical table.</summary>
/// <param name="Source">A source word, in lower case.</param>
/// <param name="Target">A target word that it was linked to.</param>
/// <param name="TargetGivenSource">The chance that the source word is translated as the target word.</param>
/// <param name="SourceGivenTarget">The same, the other way round.</param>
public readonly record struct WordTranslation(string Source, string Target, float TargetGivenSource, float SourceGivenTarget);
