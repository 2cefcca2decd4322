using Firth.Documents;
using Firth.Engine;
using Firth.Formats;

namespace Firth.Server;

/// <summary>One model, with what the server keeps about it.</summary>
internal sealed class ServedModel(Model model, TranslationOptions options)
{
    public Model Model => model;

    public Language Source { get; } = Language.Of(model.SourceLanguage);

    public Language Target { get; } = Language.Of(model.TargetLanguage);

    public LanguageTag SourceTag { get; } = LanguageTag.Parse(model.SourceLanguage);

    public LanguageTag TargetTag { get; } = LanguageTag.Parse(model.TargetLanguage);

    /// <summary>A translator that stays on the thread that calls it, unless it is given more.</summary>
    public Translator Translator(int alternatives = 0, bool explain = false, int threads = 1) =>
        new(model, options with { Alternatives = alternatives, Explain = explain, Threads = threads });

    public DocumentReport TranslateDocument(Stream input, Stream output, string name, int threads, IProgress<ProgressReport>? progress, CancellationToken cancellation) =>
        new DocumentTranslator(batch => [.. Translator(threads: threads).TranslateAll(batch, cancellation).Select(t => t.Text)], Source.Code, Target.Code)
        {
            Input = new() { Progress = progress },
            SplitSentences = model.Contents.Text.SplitSentences,
        }.Translate(input, output, name);

    public override string ToString() => $"{Source.Code} to {Target.Code}";
}
