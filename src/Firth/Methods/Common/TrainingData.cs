using System.Diagnostics;
using Firth.Alignment;
using Firth.Contexts;
using Firth.Engine;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Pipeline.Core;
using Firth.Storage;
using Firth.Text;
using Linking = (Firth.Alignment.AlignmentModel Aligner, Firth.Storage.Jagged<Firth.Text.Link> Links);

namespace Firth.Methods.Common;

/// <summary>The user's texts as ids and links: what rules, language models and methods learn from.</summary>
internal sealed record TrainingData
{
    public const int ClassCount = 200;

    public required TrainingOptions Options { get; init; }

    public required Job Job { get; init; }

    /// <summary>Has run since training began.</summary>
    public Stopwatch Clock { get; init; } = Stopwatch.StartNew();

    public required TextPipeline Text { get; init; }

    /// <summary>The pairs. Their vocabularies also hold the words of the untranslated texts.</summary>
    public required AlignedCorpus Corpus { get; init; }

    /// <summary>What each pair is to the user. Their own come first. Empty if there are no others.</summary>
    public PairRole[] Roles { get; init; } = [];

    public AlignedCorpus OwnPairs => PairsWhere(role => role == PairRole.Own);

    /// <summary>The messages that have plural forms, each form with a number that selects it.</summary>
    public IReadOnlyList<List<(decimal Count, string Target)>> PluralMessages { get; init; } = [];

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

    /// <summary>The same texts in pieces of words, if those are to be tried.</summary>
    public IReadOnlyList<ViewData> Views { get; init; } = [];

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
        var clock = Stopwatch.StartNew();
        DictionaryEntry[] dictionary = [.. options.Dictionary?.Where(entry => entry.Usage != TermUsage.Forbidden) ?? []];
        (TrainingText text, OriginalTextPart? originals, PairRole[] roles, var plurals) = TrainingPairs.Read(pairs, options, job);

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
            Clock = clock,
            Stages = stages,
            Text = text.Pipeline,
            Corpus = new(corpus.Source, corpus.Target, links),
            Roles = roles,
            PluralMessages = plurals,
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

    /// <summary>The same texts in other units than words, for work that the user hears nothing of.</summary>
    public TrainingData InOtherUnits(AlignedCorpus corpus, PairRole[] roles, Corpus monolingualSource, Corpus monolingualTarget) =>
        (this with
        {
            Job = Quietly,
            Corpus = corpus,
            Roles = roles,
            MonolingualSource = monolingualSource,
            MonolingualTarget = monolingualTarget,
            Originals = null,
        }).WithJoinedTexts().WithNewClasses();

    public AlignedCorpus PairsWhere(Func<PairRole, bool> holds) =>
        Roles.All(holds) ? Corpus : Subset([.. Enumerable.Range(0, Corpus.Count).Where(pair => holds(Roles[pair]))]);

    /// <summary>The same data less some of the user's pairs, and less any rewording that would give their translations away.</summary>
    public TrainingData Without(IReadOnlyCollection<int> pairs)
    {
        HashSet<ulong> targets = [.. pairs.Select(pair => Hash.Of(Corpus.Target[pair]))];
        int[] kept = [.. Enumerable.Range(0, Corpus.Count).Except(pairs)
            .Where(pair => Roles is [] || Roles[pair] != PairRole.Rewording || !targets.Contains(Hash.Of(Corpus.Target[pair])))];
        return (this with
        {
            Corpus = Subset(kept),
            Roles = Roles is [] ? [] : Array.ConvertAll(kept, pair => Roles[pair]),
            Originals = Originals is null ? null : PutAway(Originals.Subset([.. kept.TakeWhile(pair => pair < Originals.Count)]), Stages),
            Views = [.. Views.Select(view => view with { Pieces = view.Pieces.Without(pairs) })],
        }).WithJoinedTexts();
    }

    // Nothing reads the originals before the model is written, so they can wait in the work folder.
    private static OriginalTextPart PutAway(OriginalTextPart originals, Stages stages) => stages
        .For("read", file => originals.Write(file, "text"))
        .Run("originals", () => originals, (file, text) => text.Write(file, "text"), file => OriginalTextPart.Read(file, "text"));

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

    private AlignedCorpus Subset(int[] pairs) => new(Corpus.Source.Subset(pairs), Corpus.Target.Subset(pairs), Corpus.Links.Subset(pairs));

    private TrainingData WithJoinedTexts() => this with
    {
        SourceText = Join(Corpus.Source, MonolingualSource),
        TargetText = Join(PairsWhere(role => role != PairRole.Rewording).Target, MonolingualTarget),
    };

    private TrainingData WithNewClasses() => this with
    {
        LazySourceClasses = new(() => WordClasses.Induce(SourceText, ClassCount, Job)),
        LazyTargetClasses = new(() => WordClasses.Induce(TargetText, ClassCount, Job)),
    };
}
