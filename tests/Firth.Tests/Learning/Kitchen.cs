using System.Collections.Concurrent;
using Firth.Decoding;
using Firth.Engine;
using Firth.Pipeline.Core;

namespace Firth.Tests.Learning;

/// <summary>Models of the sample, trained once. Each call gives one with no corrections.</summary>
internal static class Kitchen
{
    private static readonly ConcurrentDictionary<TrainingOptions, Lazy<ModelContents>> Trained = new();

    public static TrainingOptions Options { get; } = new("es", "en") { Tune = false, Threads = 1 };

    public static Model Model(DecoderKind decoder = DecoderKind.Phrase) => Model(Options with { Decoder = decoder });

    public static Model Model(TrainingOptions options) =>
        new(Trained.GetOrAdd(options, _ => new(() => Trainer.Train(Sample.Pairs, options).Contents)).Value);

    /// <summary>Saves a model in the folder, and returns its path.</summary>
    public static string File(TempFolder folder)
    {
        Model().Save(folder["kitchen.firth"]);
        return folder["kitchen.firth"];
    }

    public static string Translate(this Model model, string text) => new Translator(model).Translate(text).Text;
}
