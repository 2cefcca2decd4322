using Firth.Infrastructure;
using Firth.Memory;
using Firth.Pipeline.Core;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.Common;

/// <summary>Sentences that the model has not seen, each with the model words of its translations.</summary>
internal sealed class TuningSet
{
    /// <summary>The document of a pair that is translated on its own.</summary>
    public const int NoDocument = -1;

    // With fewer pairs, tuned weights are worse than the defaults as often as they are better.
    private const int Fewest = 100;

    // Whether the sources are model words already, as those held out of the corpus are.
    private readonly bool _isPrepared;

    // For each pair, a number that those of one document share.
    private readonly int[] _documents;

    private TuningSet(IEnumerable<(string Source, string[][] References, int Document)> pairs, ModelContents? reader)
    {
        _isPrepared = reader is null;
        TextPipeline text = reader?.Text ?? TextPipeline.Untrained(Tokenizer.Prepared);
        (PreparedText Source, string[][] References, int Document)[] usable = [.. pairs
            .Select(pair => (Source: text.Prepare(pair.Source, reader?.SourceVocabulary), pair.References, pair.Document))
            .Where(pair => pair.Source.Words.Length is > 0 and <= Draft.LongestPiece && pair.References[0].Length > 0)];
        Pairs = Array.ConvertAll(usable, pair => (pair.Source, pair.References[0]));
        References = Array.ConvertAll(usable, pair => Array.FindAll(pair.References, reference => reference.Length > 0));
        _documents = Array.ConvertAll(usable, pair => pair.Document);
    }

    private TuningSet(TuningSet whole, int[] kept)
    {
        _isPrepared = whole._isPrepared;
        Pairs = Array.ConvertAll(kept, pair => whole.Pairs[pair]);
        References = Array.ConvertAll(kept, pair => whole.References[pair]);
        _documents = Array.ConvertAll(kept, pair => whole._documents[pair]);
    }

    /// <summary>Each sentence with its first reference.</summary>
    public IReadOnlyList<(PreparedText Source, string[] Reference)> Pairs { get; }

    /// <summary>All of each sentence's references.</summary>
    public IReadOnlyList<string[][]> References { get; }

    public static TuningSet From(IEnumerable<SentencePair> pairs, ModelContents model)
    {
        return new(pairs.Select(pair => (pair.Source, WordsOf([pair.Target, .. pair.OtherTargets ?? []]), NoDocument)), model);

        string[][] WordsOf(string[] targets) => Array.ConvertAll(targets, target => model.Text.Target.Words(target));
    }

    public static TuningSet From(ParallelCorpus corpus, IEnumerable<(int Pair, int Document)> pairs)
    {
        return new(
            pairs.Select(one => (string.Join(' ', Spell(corpus.Source, one.Pair)), new[] { Spell(corpus.Target, one.Pair) }, one.Document)),
            reader: null);

        static string[] Spell(Corpus side, int sentence) => side.Vocabulary.Spell(side[sentence]);
    }

    public static TuningSet Read(Container file, ModelContents model)
    {
        Jagged<char> sources = Jagged<char>.Read(file, "sources"), references = Jagged<char>.Read(file, "references");
        return new(
            file.Get<int>("documents").Span.ToArray()
                .Select((document, pair) => (new string(sources[pair]), Split(new string(references[pair])), document)),
            file.Get<bool>("is-prepared")[0] ? null : model);

        static string[][] Split(string lines) => Array.ConvertAll(lines.Split('\n'), line => line.Split(' '));
    }

    public void Write(ContainerWriter file)
    {
        Jagged.OfStrings(Pairs.Select(pair => pair.Source.Text)).Write(file, "sources");
        Jagged.OfStrings(References.Select(all => string.Join('\n', all.Select(words => string.Join(' ', words)))))
            .Write(file, "references");
        file.Add<int>("documents", _documents.AsSpan());
        file.Add<bool>("is-prepared", [_isPrepared]);
    }

    /// <summary>For each pair, the model's memory as it bears on the pair's document.</summary>
    public TranslationMemory[] MemoriesIn(ModelContents model)
    {
        TranslationMemory memory = model.CreateMemory();
        var byDocument = _documents.Zip(Pairs).GroupBy(one => one.First, one => one.Second.Source.Words)
            .ToDictionary(document => document.Key, document => document.Key == NoDocument ? memory : memory.For(document));
        return Array.ConvertAll(_documents, document => byDocument[document]);
    }

    /// <summary>Pairs at even steps, with about so many source words at most.</summary>
    public TuningSet Sample(int words)
    {
        int count = (int)Math.Min(Pairs.Count, 1 + ((long)Pairs.Count * words / Math.Max(1, Pairs.Sum(pair => pair.Source.Words.Length))));
        return new(this, [.. Enumerable.Range(0, count).Select(index => (int)((long)index * Pairs.Count / count))]);
    }

    /// <summary>Whether there is enough to tune on. If not, tells the user.</summary>
    public bool IsEnough(Job job)
    {
        if (Pairs.Count < Fewest)
        {
            job.Note("Tuning is skipped and the default weights are kept: "
                + $"it needs {Fewest} pairs to tune on, and there are {Pairs.Count}.");
        }

        return Pairs.Count >= Fewest;
    }
}
