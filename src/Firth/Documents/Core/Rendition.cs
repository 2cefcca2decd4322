using Firth.Engine;
using Firth.Messages;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>A unit's translation: one segment for each of its forms, with the source's own codes.</summary>
internal sealed record Rendition(params Segment[] Forms)
{
    /// <summary>Whether a person stands behind it, so that it is not marked for review.</summary>
    public bool IsConfirmed { get; init; }

    public Provenance? Provenance { get; init; }
}

/// <summary>Where a draft came from, and how far it can be trusted.</summary>
internal sealed record Provenance(TranslationOrigin Origin, float Confidence, int? MatchPercent, IReadOnlyList<string> Warnings)
{
    /// <summary>What starts every note that Firth leaves in a file, and so tells it from a person's.</summary>
    public const string Signature = "Firth: ";

    public string Note => string.Join(' ', Warnings.Prepend(Invariant($"{Signature}{Described}, confidence {Confidence:F2}.")));

    private string Described => Origin switch
    {
        TranslationOrigin.Approved => "from the memory",
        TranslationOrigin.Correction => "from a correction",
        TranslationOrigin.NearMatch => Invariant($"repaired from a match of {MatchPercent}%"),
        _ => "machine draft",
    };

    /// <summary>A text of several sentences is as good as its worst.</summary>
    public static Provenance? OfAll(IReadOnlyCollection<Provenance> parts) => parts.Count == 0 ? null : new(
        parts.Min(part => part.Origin), parts.Min(part => part.Confidence), parts.Min(part => part.MatchPercent),
        [.. parts.SelectMany(part => part.Warnings).Distinct()]);
}
