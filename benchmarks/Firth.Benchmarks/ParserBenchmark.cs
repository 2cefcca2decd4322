using System.CommandLine;
using System.Diagnostics;
using Firth.Formats;
using Firth.Syntax;

namespace Firth.Benchmarks;

/// <summary>Trains a parser for each language, leaves it in the work folder, and scores it with gold tokens.</summary>
internal sealed class ParserBenchmark : Benchmark
{
    private static readonly Language[] Languages =
    [
        new("en", ["en_ewt-ud-train"], ["en_ewt-ud-test", "en_pud-ud-test"]),
        new("es", ["es_ancora-ud-dev", "es_ancora-ud-test", "es_gsd-ud-dev", "es_gsd-ud-test"], ["es_pud-ud-test"]),
        new("fr", ["fr_sequoia-ud-train", "fr_sequoia-ud-dev", "fr_gsd-ud-dev"], ["fr_sequoia-ud-test", "fr_gsd-ud-test"]),
        new("zh", ["zh_gsd-udv1-train", "zh_gsdsimp-ud-dev"], ["zh_gsdsimp-ud-test"]),
    ];

    // The Chinese training file follows version 1 of Universal Dependencies. These labels only changed their names.
    private static readonly Dictionary<string, string> Version2Names = new()
    {
        ["CONJ"] = "CCONJ",
        ["dobj"] = "obj",
        ["nsubjpass"] = "nsubj:pass",
        ["csubjpass"] = "csubj:pass",
        ["auxpass"] = "aux:pass",
        ["neg"] = "advmod",
    };

    private readonly Option<string[]> _only =
        new("--only") { Description = "Languages to run.", AllowMultipleArgumentsPerToken = true };

    public ParserBenchmark()
        : base("parser", "Accuracy of the tagger, lemmatiser and dependency parser.") => Add(_only);

    protected override void Run()
    {
        string[] only = Arguments.GetValue(_only) ?? [];
        var table = new Table(
            "test set", "training words", "UPOS", "XPOS", "lemmas", "UAS", "LAS", "UPOS, lower case", "LAS, lower case", "MB");
        foreach (Language language in Languages.Where(language => only is [] || only.Contains(language.Code)))
        {
            ConlluSentence[] training = [.. Read(language.Training).Select(sentence => Change(sentence, Rename))];
            string path = Work($"{language.Code}.parser");
            using Parser parser = Parser.Train(training, Job);
            parser.Save(path);
            foreach (string test in language.Tests)
            {
                ConlluSentence[] gold = [.. Read(test)];
                ParserScore cased = ParserScore.Of(gold, parser.Annotate(gold, Job));
                ParserScore lower = ParserScore.Of(gold, parser.Annotate(gold.Select(sentence => Change(sentence, Lower)), Job));
                table.Row(
                    test, $"{training.Sum(sentence => sentence.Words.Count):N0}", cased.Percent(cased.Tags),
                    language.Code is "en" or "zh" ? cased.Percent(cased.LanguageTags) : "", cased.Percent(cased.Lemmas),
                    cased.Percent(cased.Heads), cased.Percent(cased.LabelledHeads),
                    lower.Percent(lower.Tags), lower.Percent(lower.LabelledHeads), $"{new FileInfo(path).Length / 1e6:F0}");
            }
        }
    }

    private static ConlluSentence Change(ConlluSentence sentence, Func<ConlluWord, ConlluWord> change) =>
        sentence with { Words = [.. sentence.Words.Select(change)] };

    private static ConlluWord Lower(ConlluWord word) => word with { Form = word.Form.ToLowerInvariant() };

    private static ConlluWord Rename(ConlluWord word) => word with
    {
        Tag = Version2Names.GetValueOrDefault(word.Tag, word.Tag),
        Relation = Version2Names.GetValueOrDefault(word.Relation, word.Relation),
    };

    private IEnumerable<ConlluSentence> Read(params string[] names) =>
        ConlluReader.ReadTrees(names.Select(name => Data($"treebanks/{name}.conllu.gz")));

    private sealed record Language(string Code, string[] Training, string[] Tests);
}

/// <summary>Times the English parser on one thread.</summary>
internal sealed class ParserSpeedBenchmark() : Benchmark("parser-speed", "Time to train the English parser, and words a second.")
{
    private const int Repeats = 10;

    protected override void Run()
    {
        string path = Work("en.parser");
        Measurement training = ChildProcess.Firth(
            "parse", "--train", Data("treebanks/en_ewt-ud-train.conllu.gz"), "-o", path, "--threads", "1");
        using var parser = Parser.Open(path);
        string[][] sentences = [.. ConlluReader.ReadTrees([Data("treebanks/en_ewt-ud-test.conllu.gz")])
            .Select(sentence => sentence.Words.Select(word => word.Form).ToArray())];

        var table = new Table("one thread", "result");
        table.Row("training on EWT", $"{training.Seconds:F0} s, {training.PeakMegabytes:F0} MB");
        table.Row("tagging and lemmatising", Rate(sentences, words => parser.Tag(words).Length));
        table.Row("the same and parsing", Rate(sentences, words => parser.Parse(words).Length));
    }

    // Compilation and the first touch of the mapped file are part of the time.
    private static string Rate(string[][] sentences, Func<string[], int> analyse)
    {
        var clock = Stopwatch.StartNew();
        int words = Enumerable.Range(0, Repeats).Sum(_ => sentences.Sum(analyse));
        return $"{words / clock.Elapsed.TotalSeconds:N0} words a second";
    }
}
