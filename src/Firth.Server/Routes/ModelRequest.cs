using System.ComponentModel;
using Firth.Server.Http;
using Firth.Server.Service;

namespace Firth.Server.Routes;

/// <summary>A request under /v1 that is about one model.</summary>
internal record ModelRequest
{
    [Description("The model's source language. Needed only to tell several models apart.")]
    public string? Source { get; init; }

    [Description("The model's target language. Needed only to tell several models apart.")]
    public string? Target { get; init; }

    public ServedModel In(Call call) => call.Models.Find(Source, Target);
}

/// <summary>A request for a part of a long list of pairs.</summary>
internal sealed record ListRequest(
    [property: Description("Keeps the items that hold this in either language, ignoring case and accents.")] string? Q = null,
    [property: Description("How many items to pass over.")] int Offset = 0,
    [property: Description("The most items to give, up to 1000.")] int Limit = 100) : ModelRequest
{
    public const int LargestLimit = 1000;

    public Page<T> PageOf<T>(IReadOnlyList<T> items)
    {
        ApiException.ThrowIfOutside(Offset, 0, int.MaxValue, "offset");
        ApiException.ThrowIfOutside(Limit, 1, LargestLimit, "limit");
        return new(items.Count, [.. items.Skip(Offset).Take(Limit)]);
    }
}

/// <summary>Some items of a list, and how many it has.</summary>
internal sealed record Page<T>(int Total, IReadOnlyList<T> Items);
