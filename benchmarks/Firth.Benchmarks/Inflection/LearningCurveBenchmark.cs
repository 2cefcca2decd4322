using System.CommandLine;
using System.Xml.Linq;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Benchmarks.Inflection;

/// <summary>
/// A team has drafted some verses of the New Testament, and drafts Mark next. The background is English-Swahili news, the untranslated
/// text is the rest of the Swahili verses, and the second source is the King James Version. The word list stands in for one that a team
/// collects: it holds the commonest headwords of the verses that are not trained on.
/// </summary>
internal sealed class LearningCurveBenchmark : Benchmark
{
    private const int ListedWords = 1000;

    private readonly Option<string> _bibles =
        new("--corpus") { Description = "The bibles folder of christos-c/bible-corpus.", Required = true };
    private readonly Option<int[]> _sizes =
        new("--pairs") { AllowMultipleArgumentsPerToken = true, DefaultValueFactory = _ => [500, 1000, 2000, 4000] };
    private readonly Option<int> _background = new("--background-pairs") { DefaultValueFactory = _ => 3000 };

    public LearningCurveBenchmark()
        : base("curve", "English to Swahili from 500 verses up, with each other kind of text that a team may have.")
    {
        Add(_bibles);
        Add(_sizes);
        Add(_background);
    }

    protected override void Run()
    {
        Dictionary<string, string> english = Verses("English-WEB"), older = Verses("English"), swahili = Verses("Swahili-NT");
        string[] all = [.. swahili.Keys.Where(verse => english.ContainsKey(verse) && older.ContainsKey(verse))];
        string[] test = [.. all.Where(verse => verse.StartsWith("b.MAR.", StringComparison.Ordinal)).Where((_, index) => index % 3 == 0)];
        string[] train = [.. all.Where(verse => !verse.StartsWith("b.MAR.", StringComparison.Ordinal))];
        new SeededRandom(1).Shuffle(train.AsSpan());
        int[] sizes = Arguments.GetRequiredValue(_sizes);
        DictionaryEntry[] words = [.. Glossaries.Wordbook.Extract(
            Pairs(english, train[sizes.Max()..]), options: new() { Limit = ListedWords })
            .Headwords.Select(entry => new DictionaryEntry(entry.Word, entry.Senses[0].Translation))];
        var news = CorpusReader.Read(Data("swahili/train.en.gz"), Data("swahili/train.sw.gz")).Take(Arguments.GetValue(_background));

        var scorer = new Scorer([.. test.Select(verse => swahili[verse])]);
        var table = new Table("pairs", "words alone", "defaults", "foretold", "untranslated text", "word list", "background",
            "second source");
        foreach (int size in sizes)
        {
            var plain = new TrainingOptions("en", "sw") { Threads = Job.Threads };
            (string score, string foretold) = Measure(plain);
            table.Row(
                $"{size:N0}", Measure(plain with { Without = ["subwords"] }).Score, score, foretold,
                Measure(plain with { TargetText = train[size..].Select(verse => swahili[verse]) }).Score,
                Measure(plain with { Dictionary = words }).Score,
                Measure(plain with { BackgroundPairs = news }).Score,
                Measure(plain with { SecondSourcePairs = Pairs(older, train[..size]) }).Score);

            (string Score, string Foretold) Measure(TrainingOptions options)
            {
                using Model model = Trainer.Train(Pairs(english, train[..size]), options);
                var translator = new Translator(model, new() { Explain = false, Threads = Job.Threads });
                string[] drafts = [.. translator.TranslateAll(test.Select(verse => english[verse])).Select(draft => draft.Text)];
                return ($"{scorer.Score(Metric.Chrf, drafts).Value:F1}", $"{model.Describe().HeldOutChrf:F1}");
            }
        }

        IEnumerable<SentencePair> Pairs(Dictionary<string, string> source, string[] verses) =>
            verses.Select(verse => new SentencePair(source[verse], swahili[verse]));
    }

    private Dictionary<string, string> Verses(string name) =>
        XDocument.Load(Path.Combine(Arguments.GetRequiredValue(_bibles), $"{name}.xml")).Descendants("seg")
            .Select(verse => (Id: (string?)verse.Attribute("id") ?? "", Text: verse.Value.Trim()))
            .Where(verse => verse.Text != "").DistinctBy(verse => verse.Id).ToDictionary();
}
