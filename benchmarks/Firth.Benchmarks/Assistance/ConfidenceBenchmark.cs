using System.CommandLine;
using System.Numerics.Tensors;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Pipeline.Composing;
using Firth.Pipeline.Searching;
using Firth.Text;

namespace Firth.Benchmarks.Assistance;

internal sealed class ConfidenceBenchmark : NewsBenchmark
{
    private const int Groups = 5;

    private readonly Option<bool> _fit = new("--fit") { Description = "Fit the coefficients on dev and newstest2012, and print them." };

    public ConfidenceBenchmark()
        : base("confidence", "Compares confidence with quality, for sentences and for words.", "test") => Add(_fit);

    protected override void Run()
    {
        using var model = Model.Open(ModelPath());
        if (Arguments.GetValue(_fit))
            Fit(model, [.. Read("dev"), .. Read("newstest2012").Where((_, line) => line % 6 == 0)]);
        else
            Measure(model, [.. Read(SetName)]);
    }

    /// <summary>For each word, the share of its occurrences that the reference has.</summary>
    private static float[] Kept(string[] words, string reference)
    {
        string[] wanted = reference.ToLowerInvariant().Split(' ');
        return Array.ConvertAll(words, word => Math.Min(1, (float)wanted.AsSpan().Count(word) / words.AsSpan().Count(word)));
    }

    // Logistic regression by Newton's method on one coefficient at a time.
    private static float[] Regress(List<(float[] Clues, float Kept)> words)
    {
        float[] coefficients = new float[words[0].Clues.Length];
        for (int step = 0; step < 300 * coefficients.Length; step++)
        {
            (int clue, double slope, double curve) = (step % coefficients.Length, 0, 1);
            foreach ((float[] clues, float kept) in words)
            {
                float chance = 1 / (1 + MathF.Exp(-TensorPrimitives.Dot(clues, coefficients)));
                (slope, curve) = (slope + ((kept - chance) * clues[clue]), curve + (chance * (1 - chance) * clues[clue] * clues[clue]));
            }

            coefficients[clue] += (float)(slope / curve);
        }

        return coefficients;
    }

    private static void Fit(Model model, SentencePair[] pairs)
    {
        using var session = new Session(model.Live, model.Live.Memory(), model.Contents.Settings.Limits, default);
        var confidence = new WordConfidence(model.Live.Knowledge);
        List<(float[], float)> words = [];
        foreach ((string source, string target) in pairs)
        {
            if (session.Decode(model.Contents.Text.Prepare(source), [], wanted: 1) is not [{ Hypotheses: [var best] } draft])
                continue;
            float[] kept = Kept(Array.ConvertAll(best.Words, draft.Sentence.TargetSpelling), target);
            words.AddRange(confidence.Clues(draft, best).Zip(kept)!);
        }

        var table = new Table("clue", "coefficient");
        foreach ((int clue, float coefficient) in Regress(words).Index())
            table.Row($"{(WordConfidence.Clue)clue}", $"{coefficient:F3}");
    }

    private void Measure(Model model, SentencePair[] pairs)
    {
        var translator = new Translator(model, new() { Threads = Job.Threads });
        (Translation Draft, SentencePair Pair)[] results = [.. translator.TranslateAll(pairs.Select(pair => pair.Source)).Zip(pairs)];
        var sentences = Fifths(results, result => result.Draft.Confidence);
        var words = Fifths(
            [.. results.SelectMany(result =>
                result.Draft.TargetTokens.Zip(Kept([.. result.Draft.TargetTokens.Select(token => token.Text)], result.Pair.Target)))],
            word => word.First.Confidence);

        var table = new Table("fifth", "sentences: confidence", "chrF", "words: confidence", "in the reference");
        for (int fifth = 0; fifth < Groups; fifth++)
        {
            Score chrf = News.ScorerFor(sentences[fifth].Select(one => one.Pair))
                .Score(Metric.Chrf, [.. sentences[fifth].Select(one => one.Draft.Text)]);
            table.Row(
                $"{fifth + 1}", $"{sentences[fifth].Average(one => one.Draft.Confidence):F3}", $"{chrf.Value:F1}",
                $"{words[fifth].Average(word => word.First.Confidence):F2}", $"{words[fifth].Average(word => word.Second):F2}");
        }

        static T[][] Fifths<T>(T[] items, Func<T, float> key) => [.. items.OrderBy(key).Chunk((items.Length + Groups - 1) / Groups)];
    }
}
