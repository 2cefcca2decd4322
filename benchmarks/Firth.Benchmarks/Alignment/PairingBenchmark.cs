using System.Text.Json;
using Firth.Alignment;
using Firth.Formats;
using Firth.Text;

namespace Firth.Benchmarks;

/// <summary>Scores <c>firth pair</c> on an article with gold groups, and on corpora that were disturbed at random.</summary>
internal sealed class PairingBenchmark() : Benchmark("pairing", "Accuracy, time and memory of sentence alignment.")
{
    protected override void Run()
    {
        var table = new Table("text", "sentences", "precision", "recall", "F1", "kept and right", "seconds", "CPU seconds", "peak MB");
        void Measure(string name, string from, string to, PairedText text)
        {
            File.WriteAllLines(Work("pairing.source"), text.Source);
            File.WriteAllLines(Work("pairing.target"), text.Target);
            Measurement run = ChildProcess.Firth("pair", Work("pairing.source"), Work("pairing.target"),
                "--from", from, "--to", to, "--format", "lines", "--json", "--threads", $"{Job.Threads}");
            SentenceGroup[] groups =
                Array.ConvertAll(run.Lines, line => JsonSerializer.Deserialize<SentenceGroup>(line, JsonSerializerOptions.Web)!);
            SentenceGroup[] kept = Array.FindAll(groups, group => group is { Source.Count: > 0, Target.Count: > 0, Confidence: >= 0.5f });
            (double precision, double recall, double f1) = text.Score(groups);
            table.Row($"{name} {from}-{to}", $"{text.Source.Count:N0}, {text.Target.Count:N0}", $"{precision:F1}", $"{recall:F1}",
                $"{f1:F1}", $"{100.0 * kept.Count(text.IsRight) / kept.Length:F1}",
                $"{run.Seconds:F1}", $"{run.CpuSeconds:F1}", $"{run.PeakMegabytes:F0}");
        }

        Measure("Text+Berg", "de", "fr", PairedText.Read(Data("articles/dev.de"), Data("articles/dev.fr"), Data("articles/dev.defr")));
        (string Name, string Stem, string From, string To, int Pairs)[] corpora =
        [
            ("news", "chinese/wmt22", "zh", "en", 1_000),
            ("news", "swahili/test", "sw", "en", 1_000),
            ("Mark", "small/sw-zu/test", "sw", "zu", 1_000),
            ("mixed", "small/es-bzd/test", "es", "bzd", 1_000),
            ("news", "news/train", "es", "en", 11_500),
            ("news", "news/train", "es", "en", 115_000),
        ];
        foreach ((string name, string stem, string from, string to, int count) in corpora)
        {
            IEnumerable<SentencePair> pairs = CorpusReader.Read(Data($"{stem}.{from}.gz"), Data($"{stem}.{to}.gz"));
            Measure(name, from, to, PairedText.Disturb(pairs.Take(count), Job.Seed));
        }
    }
}
