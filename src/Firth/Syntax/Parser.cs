using Firth.Formats;
using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Syntax;

/// <summary>How a <see cref="Parser"/> is trained.</summary>
public sealed record ParserOptions
{
    /// <summary>The threads to use. The result does not depend on it.</summary>
    public int Threads { get; init; } = Job.Default.Threads;

    /// <summary>The seed for every random choice.</summary>
    public int Seed { get; init; } = Job.Default.Seed;

    /// <summary>The name of the treebanks' encoding, when it should not be detected.</summary>
    public string? Encoding { get; init; }
}

/// <summary>
/// A part-of-speech tagger, lemmatiser and labelled dependency parser for one language, learned from CoNLL-U treebanks.
/// It is safe to share between threads. Dispose it only once they have finished.
/// </summary>
public sealed class Parser : IDisposable
{
    /// <summary>Names the features and the layout that stored weights belong to.</summary>
    internal const int Version = 1;

    private const string SectionName = "parser";
    private const int FewWords = 5000;

    private readonly Tagger _tagger;
    private readonly Lemmatizer _lemmatizer;
    private readonly Attacher _attacher;
    private readonly Labeler _labeler;
    private Container? _ownFile;
    private bool _disposed;

    private Parser(Tagger tagger, Lemmatizer lemmatizer, Attacher attacher, Labeler labeler) =>
        (_tagger, _lemmatizer, _attacher, _labeler) = (tagger, lemmatizer, attacher, labeler);

    /// <summary>Learns a parser from CoNLL-U files.</summary>
    /// <exception cref="InputException">A file is malformed, or there is no sentence to learn from.</exception>
    public static Parser Train(
        IEnumerable<string> treebanks, ParserOptions? options = null,
        IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(treebanks);
        options ??= new();
        var job = new Job { Threads = options.Threads, Seed = options.Seed, Progress = progress, Cancellation = cancellation };
        return Train(ConlluReader.ReadTrees(treebanks, new() { Encoding = options.Encoding, Progress = progress }), job);
    }

    /// <summary>Opens a file that <see cref="Save"/> wrote. It stays mapped into memory until the parser is disposed.</summary>
    /// <exception cref="InputException">The file is missing, damaged, too new or not a parser.</exception>
    public static Parser Open(string path)
    {
        Container file = Container.Open(path, ContainerKind.Parser);
        try
        {
            Parser parser = Read(file, SectionName);
            parser._ownFile = file;
            return parser;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Writes the parser as one file. A failure leaves any earlier file intact.</summary>
    public void Save(string path) => ContainerWriter.Write(path, ContainerKind.Parser, file => Write(file, SectionName));

    /// <summary>Tags and lemmatises one sentence's words, which is several times faster than parsing them.</summary>
    public TaggedWord[] Tag(IReadOnlyList<string> words)
    {
        Tagging[] tags = _tagger.Tag(Spell(words));
        return [.. words.Select((word, index) => Describe(word, tags[index].Best))];
    }

    /// <summary>Parses one sentence's words into a tree with one root. They may be cased or all in lower case.</summary>
    public ParsedWord[] Parse(IReadOnlyList<string> words)
    {
        Spelling[] spellings = Spell(words);
        Tagging[] tags = _tagger.Tag(spellings);
        Node[] nodes = Node.Of(spellings, tags);
        int[] heads = _attacher.FindHeads(nodes);
        string[] relations = _labeler.Label(nodes, heads);

        var parsed = new ParsedWord[words.Count];
        for (int index = 0; index < parsed.Length; index++)
        {
            (string lemma, string tag, string languageTag) = Describe(words[index], tags[index].Best);
            parsed[index] = new(words[index], lemma, tag, languageTag, heads[index + 1] - 1, relations[index]);
        }

        return parsed;
    }

    /// <summary>Releases the file, if the parser was opened from one.</summary>
    public void Dispose()
    {
        _disposed = true;
        _ownFile?.Dispose();
    }

    internal static Parser Train(IEnumerable<ConlluSentence> trees, Job job)
    {
        job.Report("Reading the treebanks");
        var treebank = new Treebank(trees);
        if (treebank.SentenceCount == 0)
            throw new InputException("The treebanks hold no sentence. Give CoNLL-U files with at least one parsed sentence.");
        job.Note(FormattableString.Invariant($"{treebank.SentenceCount:N0} sentences, {treebank.WordCount:N0} words."));
        if (treebank.WordCount < FewWords)
            job.Warn("a parser learned from so few words makes many mistakes. Add treebanks if you can.");

        (Tagger tagger, Tagging[][] jackknifed) = TaggerTrainer.Train(treebank, job);
        Node[][] nodes = [.. treebank.Examples.Select((example, index) => Node.Of(example.Spellings, jackknifed[index]))];
        (Attacher? attacher, Labeler? labeler, Lemmatizer? lemmatizer) = (null, null, null);
        job.Run(
            () => attacher = Attacher.Train(treebank, nodes, job),
            () => labeler = Labeler.Train(treebank, nodes, job),
            () => lemmatizer = Lemmatizer.Train(treebank, tagger.Tags));
        return new(tagger, lemmatizer!, attacher!, labeler!);
    }

    /// <summary>A parser inside another file, valid while that file is open.</summary>
    internal static Parser Read(Container file, string name)
    {
        if (file.Get<int>($"{name}/version").Span is not [Version])
            throw InputException.In(file.Path, "a newer Firth wrote this parser. Upgrade Firth to open it.");
        return new(
            Tagger.Read(file, $"{name}/tagger"), Lemmatizer.Read(file, $"{name}/lemmas"),
            Attacher.Read(file, $"{name}/heads"), Labeler.Read(file, $"{name}/labels"));
    }

    internal void Write(ContainerWriter file, string name)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        file.Add<int>($"{name}/version", [Version]);
        _tagger.Write(file, $"{name}/tagger");
        _lemmatizer.Write(file, $"{name}/lemmas");
        _attacher.Write(file, $"{name}/heads");
        _labeler.Write(file, $"{name}/labels");
    }

    /// <summary>The sentence with new lemmas, tags, heads and relations, and all else as it was.</summary>
    internal ConlluSentence Annotate(ConlluSentence sentence) => sentence with
    {
        Words = [.. sentence.Words.Zip(Parse([.. sentence.Words.Select(word => word.Form)]), (word, parsed) => word with
        {
            Lemma = parsed.Lemma,
            Tag = parsed.Tag,
            LanguageTag = parsed.LanguageTag,
            Head = parsed.Head + 1,
            Relation = parsed.Relation,
        })],
    };

    /// <summary>Annotates a stream of sentences on the job's threads, keeping their order.</summary>
    internal IEnumerable<ConlluSentence> Annotate(IEnumerable<ConlluSentence> sentences, Job job)
    {
        foreach (ConlluSentence[] batch in sentences.Chunk(512))
        {
            job.For(batch.Length, index => batch[index] = Annotate(batch[index]));
            foreach (ConlluSentence sentence in batch)
                yield return sentence;
        }
    }

    private Spelling[] Spell(IReadOnlyList<string> words)
    {
        ArgumentNullException.ThrowIfNull(words);
        ObjectDisposedException.ThrowIf(_disposed, this);
        return Spelling.Of(words);
    }

    private TaggedWord Describe(string word, TagPair tag)
    {
        (string universal, string language) = _tagger.Tags.Spell(tag);
        return new(_lemmatizer.Lemmatize(word, tag), universal, language);
    }
}
