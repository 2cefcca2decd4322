using System.CommandLine;
using Firth.Evaluation;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Input;
using Firth.Lexicons;
using Firth.Storage;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Benchmarks.Induction;

/// <summary>The texts that the benchmarks of induction share. Each is parsed once, and kept in the work folder.</summary>
internal abstract class InductionBenchmark : Benchmark
{
    private const int Lines = 100_000;

    private readonly Option<string?> _parsers = new("--parsers") { Description = "A folder with es.parser, en.parser and zh.parser." };

    protected InductionBenchmark(string name, string description)
        : base(name, description) => Add(_parsers);

    protected bool HasParsers => Arguments.GetValue(_parsers) is not null;

    protected Job Quietly => Job with { Progress = null };

    protected string SpanishFile => Extract("news-1.es", News.SourcePath("train"), 0, Lines);

    /// <summary>The translation of the Spanish text.</summary>
    protected string SameLinesFile => Extract("news-1.en", News.TargetPath("train"), 0, Lines);

    /// <summary>English text from other articles.</summary>
    protected string DisjointFile => Extract("news-2.en", News.TargetPath("train"), Lines, Lines);

    protected static ILookup<string, string> ByWord(IEnumerable<DictionaryEntry> entries) =>
        entries.ToLookup(entry => entry.Source, entry => entry.Target);

    protected static string[] Frequent(MonolingualText text, int count) =>
        [.. text.FrequentWords().Take(count).Select(word => text.Vocabulary[word])];

    /// <summary>Scores as many of the first pairs as the gold covers.</summary>
    protected static AlignmentScore Mark(Jagged<Link> links, IEnumerable<MarkedLinks> gold) =>
        gold.Select((right, pair) => AlignmentScore.Of(links[pair].ToArray(), right.Sure, right.Possible))
            .Aggregate((sum, one) => sum + one);

    protected DictionaryEntry[] Lexicon(string name) => [.. DictionaryReader.Read(Data($"lexicons/{name}"))];

    /// <summary>The 1,000 test nouns.</summary>
    protected Quiz Nouns(IEnumerable<string> candidates) =>
        new(ByWord(Lexicon("induction.test.tsv")), Lexicon("induction.seed.tsv"), candidates);

    protected MonolingualText Plain(string file) => new(Tokenizer.Prepared.ToCorpus(TextFile.ReadLines(file), Job));

    protected MonolingualText Parsed(string file, bool tokenized = true)
    {
        string trees = $"{file}.conllu";
        string[] flags = tokenized ? ["--tokenized"] : [];
        if (!File.Exists(trees))
            ChildProcess.Firth(["parse", "-m", ParserFile(Path.GetExtension(file)[1..]), "-i", file, "-o", trees, .. flags]);
        return new(ParsedCorpus.Read([trees]));
    }

    protected string ParserFile(string language) => Path.Combine(
        Arguments.GetValue(_parsers)
            ?? throw new InputException("This benchmark needs parsers. Name their folder with --parsers."),
        $"{language}.parser");

    /// <summary>Copies lines of a data set into the work folder, unless they are there.</summary>
    protected string Extract(string name, string path, int skip, int take)
    {
        if (!File.Exists(Work(name)))
            File.WriteAllLines(Work(name), TextFile.ReadLines(path).Skip(skip).Take(take));
        return Work(name);
    }
}
