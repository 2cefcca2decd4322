using Firth.Decoding;
using Firth.Distribution;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Syntax;
using Firth.Text;
using Firth.Tuning;

namespace Firth.Engine;

/// <summary>How a model is trained. Only the languages must be given.</summary>
/// <param name="SourceLanguage">The language to translate from, such as <c>es</c>.</param>
/// <param name="TargetLanguage">The language to translate into.</param>
public sealed record TrainingOptions(string SourceLanguage, string TargetLanguage)
{
    /// <summary>Whether the text is prepared: split on spaces and tabs only, and written back as lower-case tokens.</summary>
    public bool Tokenized { get; init; }

    /// <summary>How much time to spend for quality.</summary>
    public Effort Effort { get; init; }

    /// <summary>
    /// With <see cref="Effort.Thorough"/>, about how long all of training should take. The model then depends on the machine's speed.
    /// </summary>
    public TimeSpan? TimeBudget { get; init; }

    /// <summary>The kind of rules and search.</summary>
    public DecoderKind Decoder { get; init; }

    /// <summary>Whether to set the features' weights for BLEU, rather than keep their defaults.</summary>
    public bool Tune { get; init; } = true;

    /// <summary>How to set them.</summary>
    public Optimizer Optimizer { get; init; }

    /// <summary>Pairs to tune on, which are not trained on. Without them, a part of the corpus is held out while tuning.</summary>
    public IEnumerable<SentencePair>? TuningPairs { get; init; }

    /// <summary>
    /// Pairs from another domain, of which there may be many more. They fill gaps, and tuning on the user's own pairs sets their weight.
    /// </summary>
    public IEnumerable<SentencePair>? BackgroundPairs { get; init; }

    /// <summary>
    /// The pairs' translations again, each with another wording of its source, such as a second version of the same verse.
    /// </summary>
    public IEnumerable<SentencePair>? SecondSourcePairs { get; init; }

    /// <summary>Untranslated text in the source language, a sentence at a time.</summary>
    public IEnumerable<string>? SourceText { get; init; }

    /// <summary>Untranslated text in the target language, a sentence at a time.</summary>
    public IEnumerable<string>? TargetText { get; init; }

    /// <summary>Known translations of words and terms, which guide the links and fill gaps in the corpus.</summary>
    public IEnumerable<DictionaryEntry>? Dictionary { get; init; }

    /// <summary>A parser for the source language. Without one, induced word classes stand in for its tags.</summary>
    public Parser? SourceParser { get; init; }

    /// <summary>A parser for the target language.</summary>
    public Parser? TargetParser { get; init; }

    /// <summary>The names of methods to use beyond the defaults.</summary>
    public IReadOnlyCollection<string> With { get; init; } = [];

    /// <summary>The names of default methods to leave out.</summary>
    public IReadOnlyCollection<string> Without { get; init; } = [];

    /// <summary>Whether the model keeps the training sentences, to show where a translation came from.</summary>
    public bool KeepEvidence { get; init; } = true;

    /// <summary>
    /// The bytes of memory that training should stay within. With a <see cref="WorkFolder"/>, finished stages wait there and need none.
    /// </summary>
    public long MemoryBudget { get; init; } = 4L << 30;

    /// <summary>
    /// Whether training may force garbage collections to keep to its <see cref="MemoryBudget"/>, and warns if it cannot. They
    /// stop every thread of the process, so this is for a program that does nothing else meanwhile.
    /// </summary>
    public bool CollectGarbage { get; init; }

    /// <summary>
    /// A folder in which to keep finished stages. Training again with the same text and options resumes from them. The model
    /// reads them until it is disposed, after which the folder may be deleted.
    /// </summary>
    public string? WorkFolder { get; init; }

    /// <summary>Threads to use. The model does not depend on it.</summary>
    public int Threads { get; init; } = Job.Default.Threads;

    /// <summary>The seed for every random choice.</summary>
    public int Seed { get; init; } = Job.Default.Seed;

    /// <summary>The work folder to use if none was asked for and the text turns out to be long, or large for the budget.</summary>
    internal string? WorkFolderIfLong { get; init; }

    /// <summary>What runs the heavy stages elsewhere. It needs a <see cref="WorkFolder"/>.</summary>
    internal IScheduler? Scheduler { get; init; }

    internal int Shards { get; init; } = 1;
}
