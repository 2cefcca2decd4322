using Firth.Infrastructure;

namespace Firth.Engine;

/// <summary>How a <see cref="Translator"/> works.</summary>
public sealed record TranslationOptions
{
    /// <summary>How many partial translations the search keeps at each step. More is slower. By default, the model's own.</summary>
    public int? Beam { get; init; }

    /// <summary>How many further translations to give in <see cref="Translation.Alternatives"/>.</summary>
    public int Alternatives { get; init; }

    /// <summary>Whether results carry their tokens, links, phrases and features. Without, they have only text and score.</summary>
    public bool Explain { get; init; } = true;

    /// <summary>Threads for translating many texts. Results do not depend on it.</summary>
    public int Threads { get; init; } = Job.Default.Threads;
}
