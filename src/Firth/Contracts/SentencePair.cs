namespace Firth.Text;

/// <summary>A text and its translation.</summary>
/// <param name="Source">The text.</param>
/// <param name="Target">Its translation.</param>
public readonly record struct SentencePair(string Source, string Target);
