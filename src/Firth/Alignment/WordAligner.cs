using System.Text.Json.Serialization;
using Firth.Alignment.Monolingual;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment;

/// <summary>
/// Links the words of sentence pairs. It is safe to share between threads, until it is disposed. A pair's links depend only on
/// the aligner and that pair.
/// </summary>
public sealed class WordAligner : IDisposable
{
    private const int PairsCheckedForSwap = 200;

    private readonly AlignmentModel _model;
    private readonly Tokenizers _tokenizers;

    // A translation model's aligner knows words as that model's pipeline gives them.
    private readonly TextPipeline? _pipeline;
    private readonly AlignerLanguages _languages;
    private readonly Container? _file;
    private bool _isDisposed;

    internal WordAligner(
        AlignmentModel model, Tokenizers tokenizers, TextPipeline? pipeline, AlignerLanguages languages, Container? file = null) =>
        (_model, _tokenizers, _pipeline, _languages, _file) = (model, tokenizers, pipeline, languages, file);

    /// <summary>The method that it was trained with.</summary>
    public AlignmentMethod Method => _model.Method;

    /// <summary>Whether it expects prepared text, which it splits on spaces and tabs only.</summary>
    public bool Tokenized => _tokenizers.Source.IsPrepared;

    /// <summary>The source language, if training was told.</summary>
    public string? SourceLanguage => _languages.SourceLanguage;

    /// <summary>The target language, if training was told.</summary>
    public string? TargetLanguage => _languages.TargetLanguage;

    internal Tokenizers Tokenizers => _tokenizers;

    internal AlignmentModel Model => _isDisposed ? throw new ObjectDisposedException(nameof(WordAligner)) : _model;

    /// <summary>Learns from pairs, which are read once. Those with an empty side, or one of over 255 words, are left out.</summary>
    public static WordAligner Train(
        IEnumerable<SentencePair> pairs, AlignerOptions? options = null, IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        options ??= new();
        var job = new Job { Threads = options.Threads, Seed = options.Seed, Progress = progress, Cancellation = cancellation };
        return Train(pairs, options, job).Aligner;
    }

    /// <summary>Opens a saved aligner, or the aligner inside a translation model.</summary>
    /// <exception cref="InputException">The file is missing, damaged, from a newer Firth, or holds no aligner.</exception>
    public static WordAligner Open(string path)
    {
        var file = Container.Open(path, ContainerKind.Aligner, ContainerKind.Model);
        try
        {
            if (!file.HasAny("aligner"))
                throw InputException.In(path, "an imported model has no aligner. Train one with 'firth align --save'.");
            Vocabulary source = Vocabulary.Read(file, "source/vocabulary"), target = Vocabulary.Read(file, "target/vocabulary");
            return new(
                AlignmentModels.Read(file, "aligner", source, target),
                Tokenizers.Read(file, "text/tokenizer"),
                file.HasAny("text/spacing") ? TextPipeline.Read(file, "text") : null,
                file.GetJson("settings", AlignerLanguagesJson.Default.AlignerLanguages),
                file);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Writes the aligner as one file. If that fails, any earlier file of the name is intact.</summary>
    public void Save(string path) => ContainerWriter.Write(path, ContainerKind.Aligner, file =>
    {
        file.AddJson("settings", _languages, AlignerLanguagesJson.Default.AlignerLanguages);
        Model.Vocabularies.Source.Write(file, "source/vocabulary");
        Model.Vocabularies.Target.Write(file, "target/vocabulary");
        Model.Write(file, "aligner");
        if (_pipeline is null)
            _tokenizers.Write(file, "text/tokenizer");
        else
            _pipeline.Write(file, "text");
    });

    /// <summary>Links one pair of any length.</summary>
    public WordAlignment Align(string source, string target, LinkOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(target);
        Token[] sourceTokens = SplitSource(source), targetTokens = SplitTarget(target);
        PairLinks found = Model.Align(Words(sourceTokens), Words(targetTokens), (options ?? new()).For(Method));
        WordLink[] links =
            [.. found.Links.Zip(found.Confidences, (link, confidence) => new WordLink(link.Source, link.Target, confidence))];
        return new(sourceTokens, targetTokens, links, found.Score);
    }

    /// <summary>Links pairs on all cores as they are read, and gives one result for each, in order.</summary>
    /// <param name="pairs">The pairs.</param>
    /// <param name="options">Which links to give.</param>
    /// <param name="progress">Is warned if source and target seem to be swapped.</param>
    /// <param name="cancellation">Stops the work.</param>
    public IEnumerable<WordAlignment> AlignAll(
        IEnumerable<SentencePair> pairs, LinkOptions? options = null, IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        options?.Check();
        return AlignAll(pairs, options, new Job { Progress = progress, Cancellation = cancellation });
    }

    /// <summary>The lexical table: source words in ordinal order, each with its likeliest translation first.</summary>
    /// <param name="leastProbability">A row is given if either of its probabilities reaches this.</param>
    public IReadOnlyList<WordTranslation> LexicalTable(float leastProbability = 0.001f)
    {
        (Vocabulary source, Vocabulary target) = Model.Vocabularies;
        return
        [
            .. Model.WordPairs()
                .Select(pair => new WordTranslation(
                    source[pair.Source], target[pair.Target],
                    _model.TargetGivenSource(pair.Source, pair.Target), _model.SourceGivenTarget(pair.Source, pair.Target)))
                .Where(row => Math.Max(row.TargetGivenSource, row.SourceGivenTarget) >= leastProbability)
                .OrderBy(row => row.Source, StringComparer.Ordinal)
                .ThenByDescending(row => row.TargetGivenSource)
                .ThenBy(row => row.Target, StringComparer.Ordinal),
        ];
    }

    /// <summary>Releases the file, if it was opened from one. No other call may be under way.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        _file?.Dispose();
    }

    /// <summary>Trains, and also gives the pairs as ids, so that they can be linked without being read again.</summary>
    internal static (WordAligner Aligner, ParallelCorpus Corpus) Train(
        IEnumerable<SentencePair> pairs, AlignerOptions options, Job job)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        if (!Enum.IsDefined(options.Method))
            throw new ArgumentOutOfRangeException(nameof(options), options.Method, "There is no such method.");
        Tokenizer tokenizer = options.Tokenized ? Tokenizer.Prepared : Tokenizer.Standard;

        // A bad dictionary should be refused before the long work.
        DictionaryEntry[] dictionary = [.. options.Dictionary ?? []];
        var resources = ResourceReader.Read(options, dictionary, tokenizer, job);
        (ParallelCorpus read, Tokenizers tokenizers) = AlignerCorpus.Read(pairs, tokenizer, job);
        (ParallelCorpus corpus, PriorPair[] priors) = AlignerCorpus.WithDictionary(
            read, MonolingualTrainer.Trains(options.Method) ? [] : dictionary, tokenizers);
        AlignerCorpus.Account(corpus, job);
        if (options.Method == AlignmentMethod.Joint && resources.Source.Text is not null)
        {
            // Only for the words of the pairs: guesses about the dictionary's other words would outweigh real links in their stems.
            var similarity = new CrossSimilarity(read, resources.Dictionary!, resources.Source, resources.Target, job);
            priors = [.. priors, .. new Mixture(similarity.TargetGivenSource(), resources.Weight).AsPriors()];
        }

        var settings = new AlignmentSettings { Method = options.Method, Priors = priors, Resources = resources };
        AlignmentModel model = AlignmentModels.Learn(corpus, settings, job);
        return (new(model, tokenizers, pipeline: null, new(options.SourceLanguage, options.TargetLanguage)), corpus);
    }

    internal IEnumerable<WordAlignment> AlignAll(IEnumerable<SentencePair> pairs, LinkOptions? options, Job job)
    {
        List<(string[], string[])> first = [];
        foreach (WordAlignment result in OrderedParallel.Select(pairs, pair => Align(pair.Source, pair.Target, options), job))
        {
            if (first.Count < PairsCheckedForSwap)
            {
                first.Add((Words(result.Source), Words(result.Target)));
                if (first.Count == PairsCheckedForSwap)
                    Model.WarnIfSwapped(first, job);
            }

            yield return result;
        }

        if (first.Count < PairsCheckedForSwap)
            Model.WarnIfSwapped(first, job);
    }

    private static string[] Words(IEnumerable<Token> tokens) => [.. tokens.Select(token => token.Word)];

    private Token[] SplitSource(string text) => _pipeline?.Source.Tokenize(text) ?? _tokenizers.Source.Tokenize(text);

    private Token[] SplitTarget(string text) => _pipeline?.Target.Tokenize(text) ?? _tokenizers.Target.Tokenize(text);
}

/// <summary>The settings of a saved aligner, which are among those of a translation model.</summary>
internal sealed record AlignerLanguages(string? SourceLanguage, string? TargetLanguage);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(AlignerLanguages))]
internal sealed partial class AlignerLanguagesJson : JsonSerializerContext;
