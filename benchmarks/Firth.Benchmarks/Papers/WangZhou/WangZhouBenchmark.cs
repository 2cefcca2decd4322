using System.CommandLine;
using Firth.Alignment;
using Firth.Alignment.Monolingual;
using Firth.Benchmarks.Induction;
using Firth.Formats;
using Firth.Lexicons;
using Firth.Storage;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Benchmarks.Papers.WangZhou;

/// <summary>English is the source, as in the paper.</summary>
internal sealed class WangZhouBenchmark : InductionBenchmark
{
    private readonly Option<string> _wordNet = new("--wordnet") { DefaultValueFactory = _ => "/usr/share/wordnet" };

    private readonly Option<string[]> _tables = PaperBenchmark.Tables("correspondence", "paper", "default");

    private readonly Option<string> _set = new Option<string>("--set") { DefaultValueFactory = _ => "tsinghua" }
        .AcceptOnlyFromAmong("tsinghua", "xlwa-es");

    public WangZhouBenchmark()
        : base("wang-zhou", "Wang and Zhou (2004): word links from untranslated text.")
    {
        Add(_wordNet);
        Add(_tables);
        Add(_set);
    }

    protected override void Run()
    {
        bool isChinese = Arguments.GetValue(_set) == "tsinghua";
        using Parser english = Parser.Open(ParserFile("en")), other = Parser.Open(ParserFile(isChinese ? "zh" : "es"));
        (ParallelCorpus corpus, MarkedLinks[] gold) = isChinese ? Tsinghua() : XlWa();
        var shared = new LanguageResources(Parsed(DisjointFile), english, Thesaurus.Read(Arguments.GetRequiredValue(_wordNet)));
        var trials = new AlignerTrials(corpus, new(gold), isChinese ? ForChinese(shared) : ForSpanish(shared, other), Quietly);
        string[] tables = Arguments.GetRequiredValue(_tables);
        if (tables.Contains("correspondence"))
            Correspondence(corpus, gold, english, other, isChinese ? "zh" : "es");
        if (tables.Contains("paper"))
            trials.ComparePublished();
        if (tables.Contains("default"))
            trials.CompareDefault();
    }

    private static Link[] Turn(Link[] links) => Array.ConvertAll(links, link => new Link(link.Target, link.Source));

    private (ParallelCorpus, MarkedLinks[]) Tsinghua() => (
        new(Plain(Data("align/tsinghua.tgt.gz")).Words, Plain(Data("align/tsinghua.src.gz")).Words),
        [.. Pharaoh.Read(Data("align/tsinghua.gold")).Select(links => new MarkedLinks(Turn(links.Sure), Turn(links.Possible)))]);

    private (ParallelCorpus, MarkedLinks[]) XlWa() => (
        new(Plain(Data("align/xlwa-es.src.gz")).Words, Plain(Data("align/xlwa-es.tgt.gz")).Words),
        [.. Pharaoh.Read(Data("align/xlwa-es.gold"))]);

    private AlignmentResources ForChinese(LanguageResources english)
    {
        string examples = Extract("examples.zh", DataSet("chinese").SourcePath("train"), 0, int.MaxValue);
        return new(
            new(DictionaryReader.Read(Data("lexicons/cedict_ts.u8.gz"), "en", "zh"), "CC-CEDICT", Tokenizer.Prepared),
            english, new(Parsed(examples, tokenized: false), null, Thesaurus.Read(Data("lexicons/cilin.txt.gz"))));
    }

    // Here the untranslated texts are on like topics, both parsers are good, and the dictionary has gaps to fill.
    private AlignmentResources ForSpanish(LanguageResources english, Parser spanish) => new(
        new(Lexicon("induction.seed.tsv").Select(entry => new DictionaryEntry(entry.Target, entry.Source)), "seeds", Tokenizer.Prepared),
        english, new(Parsed(SpanishFile), spanish, Thesaurus.Read(Data("lexicons/wn-data-spa.tab.gz"))));

    /// <summary>The paper's table 1.</summary>
    private void Correspondence(ParallelCorpus corpus, MarkedLinks[] gold, Parser english, Parser other, string language)
    {
        IEnumerable<int> pairs = Enumerable.Range(0, gold.Length);
        ParsedCorpus source = ParsedCorpus.Parse(english, corpus.Source.Subset(pairs), Quietly);
        ParsedCorpus target = ParsedCorpus.Parse(other, corpus.Target.Subset(pairs), Quietly);
        var table = new Table("verb and object", "correct", "incorrect", "ratio");
        Rows("parsed", [.. gold.Select(links => links.Sure)]);

        // With the treebanks' own trees and the default aligner's links, the parsers' errors play no part.
        source = ParsedCorpus.Read([Data("treebanks/en_pud-ud-test.conllu.gz")]);
        target = ParsedCorpus.Read([Data($"treebanks/{language}_pud-ud-test.conllu.gz")]);
        Jagged<Link> found = AlignmentModels.Train(new(source.Words, target.Words), AlignmentSettings.Default, Quietly).Links;
        Rows("PUD", [.. Enumerable.Range(0, found.Count).Select(pair => found[pair].ToArray())]);

        void Rows(string trees, Link[][] links)
        {
            Row($"en to {language}, {trees}", DependencyCorrespondence.Count(source, target, links, "obj"));
            Row($"{language} to en, {trees}", DependencyCorrespondence.Count(target, source, links.Select(Turn), "obj"));
        }

        void Row(string name, DependencyCorrespondence count) =>
            table.Row(name, $"{count.Correct}", $"{count.Incorrect}", $"{100 * count.Ratio:F1}%");
    }
}
