using System.CommandLine;
using System.Text.RegularExpressions;
using Firth.Engine;
using Firth.Text;

namespace Firth.Benchmarks.Assistance;

/// <summary>A benchmark on the news model, which is trained once and kept in the work folder.</summary>
internal abstract partial class NewsBenchmark : Benchmark
{
    private readonly Option<string> _set = new("--set") { Description = "The test set: dev, test, newstest2012 or newstest2013." };

    protected NewsBenchmark(string name, string description, string defaultSet)
        : base(name, description)
    {
        _set.DefaultValueFactory = _ => defaultSet;
        Add(_set);
    }

    protected string SetName => Arguments.GetRequiredValue(_set);

    protected string ModelPath()
    {
        string path = Work("news.firth");
        if (!File.Exists(path))
        {
            TrainingOptions options = News.Options with { TuningPairs = Read("dev"), Threads = Job.Threads };
            using Model model = Trainer.Train(News.TrainingPairs, options, Job.Progress);
            model.Save(path);
        }

        return path;
    }

    /// <summary>A set's pairs. The WMT sets are raw text, so they are split as the training text is.</summary>
    protected IEnumerable<SentencePair> Read(string set) => News.Pairs(set).Select(pair =>
        set.StartsWith("newstest", StringComparison.Ordinal) ? new(Tokenize(pair.Source), Tokenize(pair.Target)) : pair);

    private static string Tokenize(string text) =>
        string.Join(' ', Token().Matches(Quote().Replace(text, "\"").Replace('’', '\'')).Select(token => token.Value));

    [GeneratedRegex("[“”«»„]")]
    private static partial Regex Quote();

    [GeneratedRegex(@"(\p{L}{1,2}\.){2,}|\b(Mr|Dr|St)\.|\d+([.,]\d+)+|\w+(-\w+)*|(?<=\w)'\w+|\.{3,}|\S")]
    private static partial Regex Token();
}
