using System.Diagnostics.CodeAnalysis;

namespace Firth.Server.Service;

/// <summary>The models of one moment, and which of them a request means. A request sees the same ones from start to end.</summary>
internal sealed class ServedModels
{
    private readonly OrderedDictionary<string, Lazy<LanguageProfile>> _profiles = [];

    /// <exception cref="InputException">Two models have the same languages.</exception>
    public ServedModels(IReadOnlyList<ServedModel> models)
    {
        All = models;
        if (All.GroupBy(model => model.Direction).FirstOrDefault(pair => pair.Count() > 1) is { } twins)
            throw new InputException($"Two models translate {twins.Key}, so a request could not choose. Serve each on its own port.");

        foreach (ServedModel model in models)
        {
            _profiles.TryAdd(model.Source.Code, model.SourceProfile);
            _profiles.TryAdd(model.Target.Code, model.TargetProfile);
        }

        Pairs =
        [
            .. from model in models
               from source in Language.CodesOf(model.Direction.Source)
               from target in Language.CodesOf(model.Direction.Target)
               where source != target && Nearest(source, target).SequenceEqual([model])
               select (source, target),
        ];
    }

    public IReadOnlyList<ServedModel> All { get; }

    /// <summary>What clients are offered: each model's own codes, and the more general ones that lead to it alone.</summary>
    public IReadOnlyList<(string Source, string Target)> Pairs { get; }

    /// <summary>Each code of <see cref="Pairs"/>, once.</summary>
    public IEnumerable<Language> Languages => Pairs.SelectMany(pair => new[] { pair.Source, pair.Target }).Distinct().Select(Language.Of);

    public static bool IsAuto([NotNullWhen(false)] string? source) =>
        source is null || source.Equals("auto", StringComparison.OrdinalIgnoreCase);

    /// <summary>Keeps the models open until the lease is disposed.</summary>
    public Lease Hold() => new(this);

    /// <inheritdoc cref="Direction.Nearest"/>
    public ServedModel[] Nearest(string? source, string? target) => Direction.Nearest(All, model => model.Direction, source, target);

    /// <summary>The one model that is nearest. An absent language fits any.</summary>
    public ServedModel Find(string? source, string? target) => Nearest(source, target) switch
    {
        [var only] => only,
        [] => throw Unsupported(source, target),
        var several => throw ApiException.Bad($"Several models fit: {string.Join(", ", several)}. Name both languages in full."),
    };

    /// <summary>As the other, but the text decides if the source is absent or <c>auto</c>.</summary>
    public ServedModel Find(string? source, string target, string text) =>
        Find(IsAuto(source) ? LikeliestSource(Detect(text), target).Language : source, target);

    /// <summary>The first of these languages that has a model into the target.</summary>
    public Detection LikeliestSource(Detection[] detected, string target) =>
        Array.Find(detected, detection => Nearest(detection.Language, target).Any(model => model.Source.Code == detection.Language))
            ?? throw Unsupported(null, target);

    /// <summary>Every language, likeliest first.</summary>
    public Detection[] Detect(string text) =>
    [
        .. LanguageProfile.Compare(text, _profiles.Values.Select(profile => profile.Value)).Zip(_profiles.Keys)
            .OrderByDescending(language => language.First)
            .Select(language => new Detection(Math.Round(100 * language.First, 1), language.Second)),
    ];

    private ApiException Unsupported(string? source, string? target) => ApiException.Bad(
        $"Translating {source ?? "any language"} to {target ?? "any language"} is not supported. "
        + (All is [] ? "This server has no model yet." : $"This server translates {string.Join(", ", All)}."));

    internal sealed class Lease : IDisposable
    {
        public Lease(ServedModels models)
        {
            Models = models;
            foreach (ServedModel model in models.All)
                model.Hold();
        }

        public ServedModels Models { get; }

        public void Dispose()
        {
            foreach (ServedModel model in Models.All)
                model.Release();
        }
    }
}
