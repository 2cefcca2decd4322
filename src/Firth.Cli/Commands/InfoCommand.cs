using System.CommandLine;
using Firth.Decoding;
using Firth.Engine;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class InfoCommand : FirthCommand
{
    private readonly Option<string> _model = ModelFile();
    private readonly Option<bool> _json = Json();

    public InfoCommand()
        : base("info", "Check a model file and say what it holds.") => Runs(Run, _model, _json);

    private static void Describe(ModelInfo info, TextWriter output)
    {
        Row("languages", $"{info.SourceLanguage} to {info.TargetLanguage}");
        Row("format", $"{info.FormatVersion}");
        Row("decoder", info.Decoder == DecoderKind.Phrase ? "phrase" : "hiero");
        Row("text", info.Tokenized ? "prepared tokens" : "ordinary");
        Row("training pairs", $"{info.TrainingPairs:N0}, {(info.HasEvidence ? "kept" : "not kept")} as evidence");
        Row("words", $"{info.SourceWords:N0} source, {info.TargetWords:N0} target");
        Row("rules", $"{info.Rules:N0}");
        Row("n-grams", string.Join(" / ", info.Ngrams.Select(count => $"{count:N0}")));
        Row("methods", info.Methods.Count == 0 ? "none" : string.Join(", ", info.Methods));
        Row("tuning BLEU", info.TuningBleu is { } bleu ? $"{bleu:F2}" : "not tuned");
        Row("held-out chrF", info.HeldOutChrf is { } chrf ? $"{chrf:F1}" : "not measured");

        output.WriteLine("\nweights");
        foreach ((string name, float weight) in info.Weights)
            Row($"  {name}", $"{weight,9:F4}");
        output.WriteLine("\nmegabytes");
        foreach ((string name, long bytes) in info.Sizes)
            Row($"  {name}", $"{bytes / 1e6,9:N2}");

        void Row(string name, string value) => output.WriteLine($"{name,-31} {value}");
    }

    private void Run(Invocation run)
    {
        using Model model = run.OpenModel(_model);
        if (run.Get(_json))
            run.Output.WriteJsonLine(model.Describe());
        else
            Describe(model.Describe(), run.Output);
    }
}
