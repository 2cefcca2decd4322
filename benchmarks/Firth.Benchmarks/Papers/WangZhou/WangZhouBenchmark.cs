using System.CommandLine;
using Firth.Alignment;
using Firth.Alignment.Monolingual;
using Firth.Benchmarks.Induction;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Formats;
using Firth.Lexicons;
using Firth.Methods.Common;
using Firth.Storage;
using Firth.Syntax;
using Firth.Text;
using Firth.Training;

namespace Firth.Benchmarks.Papers.WangZhou;

/// <summary>English is the source and Chinese the target, as in the paper.</summary>
internal sealed class WangZhouBenchmark : InductionBenchmark
{
    private readonly Option<string> _wordNet = new("--wordnet") { DefaultValueFactory = _ => "/usr/share/wordnet" };

    public WangZhouBenchmark()
        : base("wang-zhou", "Tables 1, 2, 3 and 6 of Wang and Zhou (2004).") => Add(_wordNet);

    protected override void Run()
    {
        var corpus = new ParallelCorpus(Plain(Data("align/tsinghua.tgt.gz")).Words, Plain(Data("align/tsinghua.src.gz")).Words);
        MarkedLinks[] gold =
            [.. Pharaoh.Read(Data("align/tsinghua.gold")).Select(links => new MarkedLinks(Turn(links.Sure), Turn(links.Possible)))];
        using Parser english = Parser.Open(ParserFile("en")), chinese = Parser.Open(ParserFile("zh"));
        Correspondence(corpus, gold, english, chinese);

        var shared = new LanguageResources(Parsed(DisjointFile), english, Thesaurus.Read(Arguments.GetRequiredValue(_wordNet)));
        MonolingualText examples =
            Parsed(Extract("examples.zh", DataSet("chinese").SourcePath("train"), 0, int.MaxValue), tokenized: false);
        Compare("tsinghua", corpus, gold, new(
            new(DictionaryReader.Read(Data("lexicons/cedict_ts.u8.gz"), "en", "zh"), "CC-CEDICT", Tokenizer.Prepared),
            shared, new(examples, null, Thesaurus.Read(Data("lexicons/cilin.txt.gz")))));

        // Here the untranslated texts are on like topics, both parsers are good, and the dictionary has gaps to fill.
        using Parser spanish = Parser.Open(ParserFile("es"));
        corpus = new(Plain(Data("align/xlwa-es.src.gz")).Words, Plain(Data("align/xlwa-es.tgt.gz")).Words);
        DictionaryEntry[] seeds = [.. Lexicon("induction.seed.tsv").Select(entry => new DictionaryEntry(entry.Target, entry.Source))];
        Compare("xlwa-es", corpus, [.. Pharaoh.Read(Data("align/xlwa-es.gold"))], new(
            new(seeds, "seeds", Tokenizer.Prepared),
            shared, new(Parsed(SpanishFile), spanish, Thesaurus.Read(Data("lexicons/wn-data-spa.tab.gz")))));
    }

    private static IEnumerable<string> Lines(Corpus text) =>
        Enumerable.Range(0, text.Count).Select(sentence => string.Join(' ', text.Vocabulary.Spell(text[sentence])));

    private void Compare(string set, ParallelCorpus corpus, MarkedLinks[] links, AlignmentResources resources)
    {
        var gold = new GoldHalves(links);
        new AlignerTrials(set, corpus, gold, resources, Quietly).Print();

        // What firth train does with the same dictionary and texts: its own induction gives the default aligner priors.
        var options = new TrainingOptions("en", "und")
        {
            Tokenized = true,
            Dictionary = resources.Dictionary!.Pairs.Select(pair => new DictionaryEntry(pair.Source, pair.Target)),
            SourceText = Lines(resources.Source.Text!.Words),
            TargetText = Lines(resources.Target.Text!.Words),
        };
        IEnumerable<SentencePair> pairs = Lines(corpus.Source).Zip(Lines(corpus.Target), (one, other) => new SentencePair(one, other));
        var data = TrainingData.Prepare(pairs, options, Quietly);
        AlignmentScore[] before = gold.Mark(data.Corpus.Links), after = gold.Mark(LexiconTraining.Induce(data).Corpus.Links);
        AlignmentScore[][] runs = [.. Draws.Seeds.Select(_ => after)];
        new Table(set, "F before", "F after", "gain", "gain in development").Row(
            "Joint, induced translations as priors",
            $"{GoldHalves.Sum(before, gold.Test).FScore:F2}", $"{GoldHalves.Sum(after, gold.Test).FScore:F2}",
            $"{GoldHalves.Lead(before, runs, gold.Test)}", $"{GoldHalves.Lead(before, runs, gold.Development)}");
    }

    private static Link[] Turn(Link[] links) => Array.ConvertAll(links, link => new Link(link.Target, link.Source));

    private void Correspondence(ParallelCorpus corpus, MarkedLinks[] gold, Parser english, Parser chinese)
    {
        IEnumerable<int> pairs = Enumerable.Range(0, gold.Length);
        ParsedCorpus source = ParsedCorpus.Parse(english, corpus.Source.Subset(pairs), Job);
        ParsedCorpus target = ParsedCorpus.Parse(chinese, corpus.Target.Subset(pairs), Job);
        var table = new Table("verb and object", "correct", "incorrect", "ratio");
        Rows("Chinese", source, target, [.. gold.Select(links => links.Sure)]);

        // With the treebanks' own trees and the default aligner's links, the parsers' errors play no part.
        source = ParsedCorpus.Read([Data("treebanks/en_pud-ud-test.conllu.gz")]);
        foreach ((string language, string code) in (ReadOnlySpan<(string, string)>)[("Chinese", "zh"), ("Spanish", "es")])
        {
            target = ParsedCorpus.Read([Data($"treebanks/{code}_pud-ud-test.conllu.gz")]);
            Jagged<Link> links = AlignmentModels.Train(new(source.Words, target.Words), AlignmentSettings.Default, Job).Links;
            Rows($"{language} (PUD)", source, target, [.. Enumerable.Range(0, links.Count).Select(pair => links[pair].ToArray())]);
        }

        void Rows(string language, ParsedCorpus from, ParsedCorpus to, Link[][] links)
        {
            Row($"English to {language}", DependencyCorrespondence.Count(from, to, links, "obj"));
            Row($"{language} to English", DependencyCorrespondence.Count(to, from, links.Select(Turn), "obj"));
        }

        void Row(string name, DependencyCorrespondence count) =>
            table.Row(name, $"{count.Correct}", $"{count.Incorrect}", $"{100 * count.Ratio:F1}%");
    }
}
