using Firth.Engine;
using Firth.Methods.StandIns;
using Firth.Methods.StandIns.Choosing;
using Firth.Methods.StandIns.Derivation;
using Firth.Pipeline.Core;
using Firth.Storage;

namespace Firth.Benchmarks.StandIns;

internal sealed class StandInCostBenchmark()
    : Benchmark("stand-in-cost", "The processor time and file size that stand-ins add on news.")
{
    private const int Passes = 3;

    protected override void Run()
    {
        using var system = new BaseSystem(News, Work("stand-ins.news"), Job);
        ModelContents model = system.Untuned;
        TimeSpan start = Environment.CpuUsage.TotalTime;
        var deriver = Deriver.Train(model.Corpus!, Job);
        var part = new StandInPart(new(), model.Rules, deriver, LikenessChooser.Collect(deriver, model.Rules));
        TimeSpan training = Environment.CpuUsage.TotalTime - start;
        ContainerWriter.Write(Work("stand-ins.part"), ContainerKind.Model, file => part.Write(file, StandInMethods.Name));

        // The two take turns, and each one's quickest pass counts.
        string[] sentences = [.. News.Pairs("test").Select(pair => pair.Source)];
        using Model without = new(model), with = new(model.With(StandInMethods.Name, part));
        (double Without, double With)[] passes =
            [.. Enumerable.Range(0, Passes).Select(_ => (Time(without, sentences), Time(with, sentences)))];
        new Table("training", "file", "decoding").Row(
            $"{training.TotalSeconds:F1} s", $"{new FileInfo(Work("stand-ins.part")).Length / 1e6:F1} MB",
            $"{(passes.Min(pass => pass.With) / passes.Min(pass => pass.Without)) - 1:0.0%}");
    }

    private static double Time(Model model, string[] sentences)
    {
        var translator = new Translator(model, new() { Explain = false });
        TimeSpan start = Environment.CpuUsage.TotalTime;
        foreach (string sentence in sentences)
            translator.Translate(sentence);
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }
}
