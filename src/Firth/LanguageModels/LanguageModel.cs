using Firth.Formats;
using Firth.Infrastructure;
using Firth.LanguageModels.Counting;
using Firth.Storage;
using Firth.Text;

namespace Firth.LanguageModels;

/// <summary>An n-gram model of a language, which tells how likely a sentence is. Safe to share between threads.</summary>
public sealed class LanguageModel : IDisposable
{
    private const int SentencesPerPiece = 64;

    private readonly NgramModel _ngrams;
    private readonly Vocabulary _vocabulary;
    private readonly Tokenizer _tokenizer;
    private readonly Container? _file;
    private bool _disposed;

    private LanguageModel(NgramModel ngrams, Vocabulary vocabulary, Tokenizer tokenizer, Container? file = null)
    {
        (_ngrams, _vocabulary, _tokenizer, _file) = (ngrams, vocabulary, tokenizer, file);
        NgramCounts = [.. ngrams.Counts];
    }

    /// <summary>The length of the longest n-grams.</summary>
    public int Order => NgramCounts.Count;

    /// <summary>How many n-grams the model holds of each length, single words first.</summary>
    public IReadOnlyList<int> NgramCounts { get; }

    /// <summary>Estimates an interpolated modified Kneser-Ney model from sentences.</summary>
    /// <exception cref="InputException">The sentences hold no words, or an option is out of range.</exception>
    public static LanguageModel Train(
        IEnumerable<string> sentences,
        LanguageModelOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default) =>
        Train(sentences, options, new Job { Progress = progress, Cancellation = cancellation });

    /// <summary>Opens an ARPA file, gzipped or not, or a binary file that <see cref="Save"/> wrote.</summary>
    /// <param name="path">The file. Its content tells its format.</param>
    /// <param name="tokenized">Whether the sentences to score are prepared. A binary file remembers if its own text was.</param>
    /// <param name="options">An ARPA file's encoding, and where to report progress.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="InputException">The file is missing, damaged or of another kind.</exception>
    public static LanguageModel Open(
        string path, bool tokenized = false, InputOptions? options = null, CancellationToken cancellation = default) =>
        Open(path, tokenized, options, new Job { Progress = options?.Progress, Cancellation = cancellation });

    /// <summary>
    /// Writes the model: as a binary file that opens at once if the name ends in .firth or .bin, and otherwise as an ARPA file,
    /// gzipped if the name ends in .gz. A failure leaves an earlier file intact.
    /// </summary>
    public void Save(string path, IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default) =>
        Write(path, new() { Progress = progress, Cancellation = cancellation });

    /// <summary>Scores one sentence, from its start to its end.</summary>
    public TextScore Score(string sentence)
    {
        ArgumentNullException.ThrowIfNull(sentence);
        TextScore score = default;
        CreateScorer().Score([sentence], new(ref score));
        return score;
    }

    /// <summary>Closes a binary file. No other call may be running.</summary>
    public void Dispose()
    {
        _disposed = true;
        _file?.Dispose();
    }

    internal static LanguageModel Train(IEnumerable<string> sentences, LanguageModelOptions? options, Job job)
    {
        ArgumentNullException.ThrowIfNull(sentences);
        options ??= new();
        if (options.Order < 1 || options.Threads < 1)
            throw new InputException("The order and the number of threads must be at least 1.");
        if (options.Order > NgramModel.MostOrder)
            throw new InputException($"The order can be at most {NgramModel.MostOrder}. Few texts gain from more than 6.");
        if (options.PruneFrom < 2)
            throw new InputException("Single words cannot be pruned. Prune from length 2 or more.");

        job = job with { Threads = options.Threads };
        job.Report("Reading the text");
        Tokenizer tokenizer = options.Tokenized ? Tokenizer.Prepared : Tokenizer.Standard;
        Corpus corpus = tokenizer.ToCorpus(sentences, job);
        if (corpus.TokenCount == 0)
            throw new InputException("The text has no words to learn from. Give a text with one sentence on each line.");

        var ngrams = NgramModel.Estimate(corpus.Sentences, corpus.Vocabulary.Count, options.Order, job, NgramPruning.Of(options.PruneFrom));
        if (ngrams.Order < options.Order)
            job.Note($"No sentence is long enough for order {options.Order}, so the model has order {ngrams.Order}.");
        return new(ngrams, corpus.Vocabulary, tokenizer);
    }

    internal static LanguageModel Open(string path, bool tokenized, InputOptions? options, Job job)
    {
        if (!Container.Recognises(path))
        {
            var words = new Vocabulary.Builder();
            NgramModel ngrams = ArpaReader.Read(path, words, options, job);
            return new(ngrams, words.Build(), tokenized ? Tokenizer.Prepared : Tokenizer.Standard);
        }

        var file = Container.Open(path, ContainerKind.LanguageModel);
        try
        {
            Tokenizer tokenizer = tokenized ? Tokenizer.Prepared : Tokenizer.Read(file, "tokenizer");
            return new(NgramModel.Read(file, "ngrams"), Vocabulary.Read(file, "words"), tokenizer, file);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    internal void Write(string path, Job job)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        if (Path.GetExtension(path).ToUpperInvariant() is not (".FIRTH" or ".BIN"))
        {
            ArpaWriter.Write(_ngrams, _vocabulary, path, job);
            return;
        }

        ContainerWriter.Write(path, ContainerKind.LanguageModel, file =>
        {
            _tokenizer.Write(file, "tokenizer");
            _vocabulary.Write(file, "words");
            _ngrams.Write(file, "ngrams");
            job.Cancellation.ThrowIfCancellationRequested();
        });
    }

    internal void WriteArpa(Stream stream, Job job) => ArpaWriter.Write(_ngrams, _vocabulary, stream, job);

    internal TextScore[] ScoreAll(string[] sentences)
    {
        SentenceScorer scorer = CreateScorer();
        var scores = new TextScore[sentences.Length];
        for (int first = 0; first < scores.Length; first += SentencesPerPiece)
        {
            Range piece = first..Math.Min(scores.Length, first + SentencesPerPiece);
            scorer.Score(sentences.AsSpan(piece), scores.AsSpan(piece));
        }

        return scores;
    }

    private SentenceScorer CreateScorer()
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        return new(_ngrams, _vocabulary, _tokenizer);
    }
}
