namespace Firth.Engine;

/// <summary>A translation that goes on from what a user has typed.</summary>
/// <param name="Prefix">What was typed, unchanged.</param>
/// <param name="Rest">What to append to it: the end of a half-typed word, any space, and the words still to come.</param>
public sealed record Completion(string Prefix, string Rest)
{
    /// <summary>The whole translation.</summary>
    public string Text => Prefix + Rest;
}
