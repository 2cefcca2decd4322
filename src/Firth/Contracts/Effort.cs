namespace Firth.Engine;

/// <summary>How much time training spends for quality.</summary>
public enum Effort
{
    /// <summary>The statistical model with all its default methods.</summary>
    Normal,

    /// <summary>Without the methods that take longest.</summary>
    Quick,

    /// <summary>With a Transformer of its own training too, which takes up to an hour on two cores.</summary>
    Thorough,
}
