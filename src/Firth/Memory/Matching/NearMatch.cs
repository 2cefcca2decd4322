using Firth.Memory.Indexing;

namespace Firth.Memory.Matching;

/// <summary>A pair whose source is like a text.</summary>
/// <param name="Entry">The pair.</param>
/// <param name="Edits">From the text to the pair's source.</param>
/// <param name="Trust">How much the pair counts for the document at hand. It is 1 for an ordinary one.</param>
internal sealed record NearMatch(Entry Entry, WordEdits Edits, float Trust)
{
    public float Similarity => Edits.Similarity;
}
