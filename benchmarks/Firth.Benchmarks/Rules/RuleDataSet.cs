using Firth.Engine;
using Firth.Engine.Parts;
using Firth.Engine.Training;
using Firth.Evaluation;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Rules;
using Firth.Text;

namespace Firth.Benchmarks.Rules;

/// <summary>A public corpus with its training, dev and test parts.</summary>
internal sealed record RuleDataSet(string Folder, string From, string To, bool IsTokenized, int TrainingPairs = int.MaxValue)
{
    public TrainingOptions Options => new(From, To) { Tokenized = IsTokenized };

    public static RuleDataSet In(string folder) => Path.GetFileName(folder) switch
    {
        "multi30k" => new(folder, "en", "fr", IsTokenized: true),
        "news" => new(folder, "es", "en", IsTokenized: true, 100_000),
        "chinese" => new(folder, "zh", "en", IsTokenized: false),
        _ => throw InputException.In(folder, "there is no such set. Choose multi30k, news or chinese."),
    };

    public string PathOf(string part, string language) => Path.Combine(Folder, $"{part}.{language}.gz");

    public IEnumerable<SentencePair> Pairs(string part) => CorpusReader.Read(PathOf(part, From), PathOf(part, To));

    /// <summary>BLEU without regard to case.</summary>
    public Score Score(IEnumerable<SentencePair> pairs, IEnumerable<string> translations)
    {
        var options = new ScoreOptions { Lowercase = true, Tokenizer = IsTokenized ? ScoreTokenizer.None : ScoreTokenizer.Standard };
        return new Scorer([.. pairs.Select(pair => pair.Target)], options).Score(Metric.Bleu, [.. translations]);
    }

    /// <summary>
    /// A default model in all but its rules, of which it has none. It is trained into <paramref name="path"/> once.
    /// </summary>
    public Model OpenWithoutRules(string path, Job job)
    {
        if (!File.Exists(path))
        {
            var data = TrainingData.Prepare(Pairs("train").Take(TrainingPairs), Options, job);
            ModelContents core = ModelBuilder.Core(data, new RuleTableBuilder([]).Build());
            using var model = new Model(ModelBuilder.AddMethods(core, data, Methods.Choose([], [])));
            model.Save(path);
        }

        return Model.Open(path);
    }
}
