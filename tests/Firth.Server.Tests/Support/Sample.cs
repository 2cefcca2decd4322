using Firth.Cli.Commands;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Tests.Support;

/// <summary>Small models, each trained once. A test gets a copy of the file, and so a journal of its own.</summary>
internal static class Sample
{
    public const string Wine = "¿Dónde está el vino blanco?";
    public const string WineInEnglish = "Where is the white wine?";

    private static readonly Lazy<byte[]> Forward = new(() => Saved(DemoCommand.TrainOnSample(Job.Default)));

    public static byte[] SpanishToEnglish => Forward.Value;

    public static byte[] Train(string from, string to, string[] source, string[] target) =>
        Saved(Trainer.Train(source.Zip(target, (first, second) => new SentencePair(first, second)), new(from, to) { Tune = false }));

    private static byte[] Saved(Model model)
    {
        using var folder = new TempFolder();
        using (model)
            model.Save(folder["model"]);
        return File.ReadAllBytes(folder["model"]);
    }
}
