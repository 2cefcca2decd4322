using System.CommandLine;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Formats;
using Firth.Input;
using Firth.Text;

namespace Firth.Benchmarks.Assistance;

internal sealed class MemoryBenchmark : Benchmark
{
    private const int Groups = 5;

    private readonly Option<bool> _reuse = new("--reuse") { Description = "Keep the models of an earlier run, or of 'catalogues'." };

    public MemoryBenchmark()
        : base("memory", "Geany and gThumb from other programs' catalogues: as documents, by confidence, and after corrections.") =>
        Add(_reuse);

    protected override void Run()
    {
        List<string[]> quality = [], learning = [], fifths = [];
        foreach (string language in (string[])["de", "ru"])
        {
            string folder = Data($"catalogues/{language}"), path = Work($"catalogues.{language}.firth");
            if (!Arguments.GetValue(_reuse) || !File.Exists(path))
                ChildProcess.Firth("train", "--corpus", $"{folder}/memory", "--from", "en", "--to", language, "-o", path);

            using var model = Model.Open(path);
            HashSet<SentencePair> ofGeany = [.. CorpusReader.Read([$"{folder}/geany.reference.po"], "en", language)
                .Select(pair => new SentencePair(pair.Source.Trim(), pair.Target.Trim()))];
            ILookup<bool, SentencePair> test = TextFile.ReadLines($"{folder}/test.en.gz")
                .Zip(TextFile.ReadLines($"{folder}/test.{language}.gz"), (source, target) => new SentencePair(source, target))
                .ToLookup(ofGeany.Contains);
            (SentencePair[] geany, SentencePair[] gthumb) = ([.. test[true]], [.. test[false]]);
            SentencePair[] learned = [.. geany.Where((_, index) => index % 2 == 0).Select(pair => pair with { File = "geany.po" })];
            SentencePair[] rest = [.. geany.Where((_, index) => index % 2 == 1)];

            // Without a file of its own, this model leaves no journal behind.
            using var learner = new Model(model.Contents);
            learner.Corrections.LearnAll(learned);
            foreach ((string way, bool isTogether) in new[] { ("line by line", false), ("as documents", true) })
            {
                Result[] other = Draft(model, gthumb, isTogether), all = [.. Draft(model, geany, isTogether), .. other];
                Result[][] groups = [.. all.OrderByDescending(one => one.Draft.Confidence).Chunk((all.Length + Groups - 1) / Groups)];
                quality.Add([language, way, $"{Chrf(all):F2}", $"{Right(all):N0} of {all.Length:N0}"]);
                fifths.Add([language, way, .. groups.Select(group =>
                    $"{group.Average(one => one.Draft.Confidence):P0}, {(double)Right(group) / group.Length:P1}".Replace(" %", "%"))]);
                learning.Add([language, way, Change(Draft(model, rest, isTogether), Draft(learner, rest, isTogether)),
                    Change(other, Draft(learner, gthumb, isTogether))]);
            }
        }

        quality.ForEach(new Table("language", "drafted", "chrF", "exactly right").Row);
        learning.ForEach(new Table("language", "drafted", "exactly right in the rest of Geany", "in gThumb").Row);
        fifths.ForEach(new Table("language", "drafted", "surest fifth: confidence, right", "second", "third", "fourth", "last").Row);
    }

    private static int Right(Result[] results) => results.Count(one => one.Draft.Text == one.Reference);

    private static double Chrf(Result[] results) =>
        new Scorer([.. results.Select(one => one.Reference)]).Score(Metric.Chrf, [.. results.Select(one => one.Draft.Text)]).Value;

    private static string Change(Result[] before, Result[] after) =>
        $"{Right(before)} to {Right(after)} ({(100.0 * Right(after) / Right(before)) - 100:+0.0;-0.0}%)";

    private Result[] Draft(Model model, SentencePair[] pairs, bool isTogether)
    {
        var translator = new Translator(model, new() { Threads = Job.Threads });
        IEnumerable<string> sources = pairs.Select(pair => pair.Source);
        return [.. (isTogether ? translator.TranslateTogether(sources) : translator.TranslateAll(sources))
            .Zip(pairs, (draft, pair) => new Result(draft, pair.Target))];
    }

    private sealed record Result(Translation Draft, string Reference);
}
