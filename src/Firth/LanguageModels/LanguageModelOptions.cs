using Firth.Infrastructure;

namespace Firth.LanguageModels;

/// <summary>How a <see cref="LanguageModel"/> is trained.</summary>
public sealed record LanguageModelOptions
{
    /// <summary>The length of the longest n-grams, up to 100. A text of shorter sentences gives a model of lower order.</summary>
    public int Order { get; init; } = 5;

    /// <summary>If set (2 or more), n-grams of this length or longer that occur only once are left out.</summary>
    public int? PruneFrom { get; init; }

    /// <summary>Whether the text is prepared, so that it is only split on spaces and tabs and folded to lower case.</summary>
    public bool Tokenized { get; init; }

    /// <summary>The threads to use. The model does not depend on it.</summary>
    public int Threads { get; init; } = Job.Default.Threads;
}
