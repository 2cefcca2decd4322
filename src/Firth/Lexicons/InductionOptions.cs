using Firth.Infrastructure;
using Firth.Syntax;

namespace Firth.Lexicons;

/// <summary>What <see cref="LexiconInducer"/> is asked for.</summary>
public sealed record InductionOptions
{
    internal const int DefaultTop = 10;

    /// <summary>How words are compared.</summary>
    public InductionMethod Method { get; init; }

    /// <summary>The words to translate. By default, all that occur five times or more and are not in the dictionary.</summary>
    public IEnumerable<string>? Words { get; init; }

    /// <summary>The translations to choose from. By default, the 30,000 most frequent words that occur twice or more.</summary>
    public IEnumerable<string>? Candidates { get; init; }

    /// <summary>The most translations to give for a word.</summary>
    public int Top { get; init; } = DefaultTop;

    /// <summary>The most shared contexts to give for a translation.</summary>
    public int SharedContexts { get; init; }

    /// <summary>Whether <see cref="InductionMethod.Combined"/> may go by spelling.</summary>
    public bool UseSpelling { get; init; } = true;

    /// <summary>Whether the texts are prepared: split on spaces and tabs only.</summary>
    public bool Tokenized { get; init; }

    /// <summary>A parser for the source text. Text in CoNLL-U needs none.</summary>
    public Parser? SourceParser { get; init; }

    /// <summary>A parser for the target text.</summary>
    public Parser? TargetParser { get; init; }

    /// <summary>Threads to use. The results do not depend on it.</summary>
    public int Threads { get; init; } = Job.Default.Threads;

    /// <summary>The seed for every random choice.</summary>
    public int Seed { get; init; } = Job.Default.Seed;
}
