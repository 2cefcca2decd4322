using System.Globalization;
using Firth.Engine;
using Firth.Languages;
using Firth.Pipeline.Core;
using Firth.Server.Http;

namespace Firth.Server;

internal sealed record Language(string Code, string Name)
{
    /// <summary>Names the language in English if the system knows it, and otherwise by its code.</summary>
    public static Language Of(string code)
    {
        try
        {
            return new(code, CultureInfo.GetCultureInfo(code.Replace('_', '-'), predefinedOnly: true).EnglishName);
        }
        catch (CultureNotFoundException)
        {
            return new(code, code);
        }
    }
}

/// <summary>A language that a text may be in, with a confidence from 0 to 100.</summary>
internal sealed record Detection(double Confidence, string Language);

/// <summary>The server's models, and which of them a request means.</summary>
internal sealed class ServedModels
{
    private readonly OrderedDictionary<string, Lazy<LanguageProfile>> _profiles = new(StringComparer.OrdinalIgnoreCase);

    public ServedModels(IReadOnlyList<Model> models, ServerOptions options)
    {
        All = [.. models.Select(model => new ServedModel(model, options.Translating(model)))];
        if (All.GroupBy(model => (model.SourceTag, model.TargetTag)).FirstOrDefault(pair => pair.Count() > 1) is { } twins)
            throw new InputException($"Two models translate {twins.First()}, so a request could not choose. Serve each on its own port.");

        foreach (Model model in models)
        {
            ModelContents contents = model.Contents;
            _profiles.TryAdd(model.SourceLanguage, new(() => new(contents.SourceVocabulary, contents.Corpus?.Source)));
            _profiles.TryAdd(model.TargetLanguage, new(() => new(contents.TargetVocabulary, contents.Corpus?.Target)));
        }
    }

    public IReadOnlyList<ServedModel> All { get; }

    /// <summary>The code of each source and target language, once.</summary>
    public IEnumerable<string> Languages => _profiles.Keys;

    public static bool IsAuto(string? source) => string.Equals(source, "auto", StringComparison.OrdinalIgnoreCase);

    /// <summary>The model with exactly these languages, or else the only one that fits them. An absent language fits any.</summary>
    public ServedModel Find(string? source, string? target)
    {
        LanguageTag? from = source is null ? null : LanguageTag.Parse(source), to = target is null ? null : LanguageTag.Parse(target);
        ServedModel[] fitting = [.. All.Where(model => (from?.Fits(model.SourceTag) ?? true) && (to?.Fits(model.TargetTag) ?? true))];
        if (fitting.Length == 0)
            throw Unsupported(source, target);

        int best = fitting.Max(ExactSides);
        return Array.FindAll(fitting, model => ExactSides(model) == best) is [var only]
            ? only
            : throw ApiException.Bad($"Several models fit: {Listed(fitting)}. Name one with 'source' and 'target'.");

        int ExactSides(ServedModel model) => (from == model.SourceTag ? 1 : 0) + (to == model.TargetTag ? 1 : 0);
    }

    /// <summary>As the other, but the text decides if the source is <c>auto</c>.</summary>
    public ServedModel Find(string source, string target, string text) =>
        IsAuto(source) ? FindByText(text, target).Model : Find(source, target);

    /// <summary>Of the models that translate into the language, the one whose source language the text is likeliest to be in.</summary>
    public (ServedModel Model, Detection Detection) FindByText(string text, string target)
    {
        var to = LanguageTag.Parse(target);
        Detection detection = Detect(text).FirstOrDefault(detection =>
                All.Any(model => model.SourceTag == LanguageTag.Parse(detection.Language) && to.Fits(model.TargetTag)))
            ?? throw Unsupported(null, target);
        return (Find(detection.Language, target), detection);
    }

    /// <summary>Every language, likeliest first.</summary>
    public Detection[] Detect(string text) =>
    [
        .. LanguageProfile.Compare(text, _profiles.Values.Select(profile => profile.Value)).Zip(Languages)
            .OrderByDescending(language => language.First)
            .Select(language => new Detection(Math.Round(100 * language.First, 1), language.Second)),
    ];

    private static string Listed(IEnumerable<ServedModel> models) => string.Join(", ", models);

    private ApiException Unsupported(string? source, string? target) => ApiException.Bad(
        $"Translating {source ?? "any language"} to {target ?? "any language"} is not supported. This server translates {Listed(All)}.");
}
