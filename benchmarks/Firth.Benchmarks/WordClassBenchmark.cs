using System.CommandLine;
using Firth.Infrastructure;
using Firth.Input;
using Firth.LanguageModels;
using Firth.Text;

namespace Firth.Benchmarks;

/// <summary>Judges word classes by how well their n-grams predict held-out text, beside classes dealt by frequency.</summary>
internal sealed class WordClassBenchmark : Benchmark
{
    private const int Order = 7;

    private readonly Option<int[]> _classes =
        new("--classes") { DefaultValueFactory = _ => [200], AllowMultipleArgumentsPerToken = true };

    public WordClassBenchmark()
        : base("word-classes", "Perplexity of a class language model, and the cost of inducing the classes.") => Add(_classes);

    private Job Quiet => Job with { Progress = null };

    protected override void Run()
    {
        var table = new Table("text", "classes", "perplexity, dealt by frequency", "perplexity, induced", "CPU seconds to induce");
        foreach (string language in (string[])[News.To, News.From])
        {
            Corpus train = Tokenizer.Prepared.ToCorpus(TextFile.ReadLines(News.PathOf("train", language)).Take(News.TrainingLimit), Job);
            Corpus dev = Tokenizer.Prepared.ToCorpus(TextFile.ReadLines(News.PathOf("dev", language)), Job, train.Vocabulary);
            foreach (int count in Arguments.GetRequiredValue(_classes))
            {
                TimeSpan start = Environment.CpuUsage.TotalTime;
                var classes = WordClasses.Induce(train, count, Quiet);
                double seconds = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
                int[] induced = [.. Enumerable.Range(0, train.Vocabulary.Count).Select(word => classes[word])];
                (double baseline, double perplexity) = (Perplexity(Deal(train, count), train, dev), Perplexity(induced, train, dev));
                table.Row($"news, {language}", $"{count}", $"{baseline:F1}", $"{perplexity:F1}", $"{seconds:F1}");
            }
        }
    }

    /// <summary>The words in order of frequency, dealt round the classes like cards.</summary>
    private static int[] Deal(Corpus train, int classCount)
    {
        int[] counts = train.CountWords(), classes = [.. Enumerable.Range(0, counts.Length)];
        foreach ((int rank, int word) in classes[Vocabulary.FirstWord..].OrderByDescending(word => counts[word]).Index())
            classes[word] = Vocabulary.FirstWord + (rank % classCount);
        return classes;
    }

    /// <summary>P(class | earlier classes) P(word | class), over sentence ends and the words seen in training.</summary>
    private double Perplexity(int[] classes, Corpus train, Corpus dev)
    {
        int[] text = Array.ConvertAll(train.Sentences.Items.Span.ToArray(), word => classes[word]), counts = train.CountWords();
        var sizes = text.CountBy(@class => @class).ToDictionary();
        var model = NgramModel.Estimate(new(text, train.Sentences.Starts), classes.Max() + 1, Order, Quiet);
        (double total, int tokens) = (0, dev.Count);
        for (int sentence = 0; sentence < dev.Count; sentence++)
        {
            int state = model.StartState;
            foreach (int word in dev[sentence])
            {
                bool isKnown = word < classes.Length;
                float score = model.Score(state, isKnown ? classes[word] : Vocabulary.Unknown, out state);
                if (isKnown)
                    (total, tokens) = (total + score + Math.Log10((double)counts[word] / sizes[classes[word]]), tokens + 1);
            }

            total += model.Score(state, Vocabulary.SentenceEnd, out _);
        }

        return Math.Pow(10, -total / tokens);
    }
}
