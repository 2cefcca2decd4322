using System.Collections.Concurrent;
using Firth.Engine;
using Firth.Languages;

namespace Firth.Server;

/// <summary>One model, with what the server keeps about it.</summary>
internal sealed class ServedModel
{
    // Each indexes the enforced terms, so it is made once.
    private readonly ConcurrentDictionary<TranslationOptions, Translator> _translators = [];
    private readonly TranslationOptions _options;

    public ServedModel(Model model, TranslationOptions options)
    {
        (Model, _options) = (model, options);
        (Source, Target) = (Language.Of(model.SourceLanguage), Language.Of(model.TargetLanguage));
        (SourceTag, TargetTag) = (LanguageTag.Parse(model.SourceLanguage), LanguageTag.Parse(model.TargetLanguage));

        // Bad terms are refused at start-up, not at the first request.
        Translator();
    }

    public Model Model { get; }

    public Language Source { get; }

    public Language Target { get; }

    public LanguageTag SourceTag { get; }

    public LanguageTag TargetTag { get; }

    /// <summary>A translator that stays on the thread that calls it, unless it is given more.</summary>
    public Translator Translator(int alternatives = 0, bool explain = false, int threads = 1) => _translators.GetOrAdd(
        _options with { Alternatives = alternatives, Explain = explain, Threads = threads }, options => new(Model, options));

    public override string ToString() => $"{Source.Code} to {Target.Code}";
}
