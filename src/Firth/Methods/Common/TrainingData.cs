using System.Runtime.CompilerServices;
using Firth.Alignment;
using Firth.Contexts;
using Firth.Engine;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Memory;
using Firth.Pipeline.Core;
using Firth.Storage;
using Firth.Text;
using Linking = (Firth.Alignment.AlignmentModel Aligner, Firth.Storage.Jagged<Firth.Text.Link> Links);

namespace Firth.Methods.Common;

/// <summary>The user's texts as ids and links: what rules, language models and methods learn from.</summary>
internal sealed record TrainingData
{
    /// <summary>Longer pairs are rarely true translations of each other, and cost the aligner dearly.</summary>
    public const int LongestSentence = 150;

    private const int ClassCount = 200;

    public required TrainingOptions Options { get; init; }

    public required Job Job { get; init; }

    public required TextPipeline Text { get; init; }

    /// <summary>The pairs. Their vocabularies also hold the words of the untranslated texts.</summary>
    public required AlignedCorpus Corpus { get; init; }

    public required AlignmentModel Aligner { get; init; }

    /// <summary>Untranslated source text, which may be empty.</summary>
    public required Corpus MonolingualSource { get; init; }

    /// <summary>Untranslated target text, which may be empty.</summary>
    public required Corpus MonolingualTarget { get; init; }

    public required IReadOnlyList<DictionaryEntry> Dictionary { get; init; }

    /// <summary>The dictionary's entries of single words, as the aligner was given them.</summary>
    public IReadOnlyList<PriorPair> Priors { get; init; } = [];

    /// <summary>For each source word id, translations induced from the untranslated texts, with their confidences.</summary>
    public ContextVectors? Induced { get; init; }

    /// <summary>The pairs as they were written. Null for prepared text, and without evidence.</summary>
    public OriginalTextPart? Originals { get; init; }

    public Stages Stages { get; init; }

    /// <summary>The rules and the language model. Set by the time that methods are trained.</summary>
    public ModelContents Model { get; init; } = null!;

    /// <summary>All source text, translated or not.</summary>
    public Corpus SourceText { get; private init; } = null!;

    /// <summary>All target text, translated or not.</summary>
    public Corpus TargetText { get; private init; } = null!;

    public WordClasses SourceClasses => LazySourceClasses.Value;

    public WordClasses TargetClasses => LazyTargetClasses.Value;

    /// <summary>The job, for work whose notes would mean nothing to the user.</summary>
    public Job Quietly => Job with { Progress = null };

    private Lazy<WordClasses> LazySourceClasses { get; init; } = null!;

    private Lazy<WordClasses> LazyTargetClasses { get; init; } = null!;

    /// <summary>Reads everything and links the pairs' words.</summary>
    public static TrainingData Prepare(IEnumerable<SentencePair> pairs, TrainingOptions options, Job job)
    {
        job.Report("Reading");
        DictionaryEntry[] dictionary = [.. options.Dictionary ?? []];
        (TrainingText text, OriginalTextPart? originals) = Read(pairs, options, job);
        Account(text, job);

        Corpus source = text.Pipeline.Source.ToCorpus(options.SourceText ?? [], job, text.Corpus.Source.Vocabulary);
        Corpus target = text.Pipeline.Target.ToCorpus(options.TargetText ?? [], job, text.Corpus.Target.Vocabulary);
        var corpus = new ParallelCorpus(
            new(source.Vocabulary, text.Corpus.Source.Sentences), new(target.Vocabulary, text.Corpus.Target.Sentences));

        var settings = new AlignmentSettings { Priors = PriorsFrom(dictionary, text.Pipeline, corpus) };
        var stages = Stages.Open(options, corpus.Target.TokenCount + target.TokenCount, job);
        originals = originals is null ? null : PutAway(originals, stages);
        (AlignmentModel aligner, Jagged<Link> links) = Align(corpus, settings, stages, job);
        return new TrainingData
        {
            Options = options,
            Job = job,
            Stages = stages,
            Text = text.Pipeline,
            Corpus = new(corpus.Source, corpus.Target, links),
            Aligner = aligner,
            MonolingualSource = source,
            MonolingualTarget = target,
            Dictionary = dictionary,
            Priors = settings.Priors,
            Originals = originals,
        }.WithJoinedTexts().WithNewClasses();
    }

    public static Linking Align(ParallelCorpus corpus, AlignmentSettings settings, Stages stages, Job job)
    {
        Stages own = stages.For("align", file =>
        {
            corpus.Write(file, "corpus");
            file.Add<PriorPair>("priors", [.. settings.Priors]);
            file.Add<int>("seed", [job.Seed]);
        });
        return own.Run("links", () => AlignmentModels.Train(corpus, settings, job, stages.Cluster), Write, Read);

        static void Write(ContainerWriter file, Linking linking)
        {
            linking.Aligner.Write(file, "aligner");
            linking.Links.Write(file, "links");
        }

        Linking Read(Container file) =>
            (AlignmentModels.Read(file, "aligner", corpus.Source.Vocabulary, corpus.Target.Vocabulary), Jagged<Link>.Read(file, "links"));
    }

    /// <summary>The same data less some pairs.</summary>
    public TrainingData Without(IEnumerable<int> pairs)
    {
        int[] kept = [.. Enumerable.Range(0, Corpus.Count).Except(pairs)];
        var rest = new AlignedCorpus(Corpus.Source.Subset(kept), Corpus.Target.Subset(kept), Corpus.Links.Subset(kept));
        OriginalTextPart? originals = Originals is null ? null : PutAway(Originals.Subset(kept), Stages);
        return (this with { Corpus = rest, Originals = originals }).WithJoinedTexts();
    }

    // A method of its own, so that the builder's slack is garbage on return.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (TrainingText, OriginalTextPart?) Read(IEnumerable<SentencePair> pairs, TrainingOptions options, Job job)
    {
        OriginalTextPart.Builder? originals = options.KeepEvidence && !options.Tokenized ? new() : null;

        // The originals must split into the corpus's words again, so the corpus is made from the form in which they are kept.
        if (!options.Tokenized)
            pairs = pairs.Select(
                pair => pair with { Source = PairReader.KeyOfText(pair.Source), Target = PairReader.KeyOfText(pair.Target) });
        TrainingText text = TextPipeline.Train(
            pairs, options.Tokenized ? Tokenizer.Prepared : Tokenizer.Standard, LongestSentence, job, pair => originals?.Add(pair),
            options.TargetLanguage);
        return (text, originals?.Build());
    }

    // Nothing reads the originals before the model is written, so they can wait in the work folder.
    private static OriginalTextPart PutAway(OriginalTextPart originals, Stages stages) => stages
        .For("read", file => originals.Write(file, "text"))
        .Run("originals", () => originals, (file, text) => text.Write(file, "text"), file => OriginalTextPart.Read(file, "text"));

    private static void Account(TrainingText text, Job job)
    {
        if (text.Corpus.Count == 0)
        {
            throw new InputException($"There is nothing to train on: {text.Empty:N0} pairs have an empty side, and {text.TooLong:N0} have "
                + $"more than {LongestSentence} words. Give text with one sentence to a line or segment.");
        }

        job.Note($"Training on {text.Corpus.Count:N0} pairs, with {text.Corpus.Source.TokenCount:N0} source words "
            + $"and {text.Corpus.Target.TokenCount:N0} target words.");
        if (text.Empty > 0)
            job.Note($"Pairs left out for an empty side: {text.Empty:N0}.");
        if (text.TooLong > 0)
            job.Note($"Pairs left out for a side of more than {LongestSentence} words: {text.TooLong:N0}.");
    }

    private static PriorPair[] PriorsFrom(DictionaryEntry[] dictionary, TextPipeline text, ParallelCorpus corpus)
    {
        return [.. dictionary
            .Select(entry => new PriorPair(
                OnlyWord(text.Source.Words(entry.Source), corpus.Source), OnlyWord(text.Target.Words(entry.Target), corpus.Target), 1))
            .Where(pair => pair is { Source: not Vocabulary.Unknown, Target: not Vocabulary.Unknown })];

        static int OnlyWord(string[] words, Corpus side) => words is [string word] ? side.Vocabulary.Find(word) : Vocabulary.Unknown;
    }

    private static Corpus Join(Corpus translated, Corpus untranslated)
    {
        if (untranslated.Count == 0)
            return translated;
        var all = new Jagged<int>.Builder();
        foreach (Corpus corpus in (Corpus[])[translated, untranslated])
        {
            for (int sentence = 0; sentence < corpus.Count; sentence++)
            {
                if (!corpus[sentence].IsEmpty)
                    all.Add(corpus[sentence]);
            }
        }

        return new(translated.Vocabulary, all.Build());
    }

    private TrainingData WithJoinedTexts() =>
        this with { SourceText = Join(Corpus.Source, MonolingualSource), TargetText = Join(Corpus.Target, MonolingualTarget) };

    private TrainingData WithNewClasses() => this with
    {
        LazySourceClasses = new(() => WordClasses.Induce(SourceText, ClassCount, Job)),
        LazyTargetClasses = new(() => WordClasses.Induce(TargetText, ClassCount, Job)),
    };
}
