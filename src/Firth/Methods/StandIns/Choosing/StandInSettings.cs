using System.Text.Json.Serialization;

namespace Firth.Methods.StandIns.Choosing;

/// <summary>What ranks the candidates for a stand-in. All but the first are from Zhang, Zhai and Zong (2012).</summary>
internal enum StandInModel
{
    Likeness,
    Distributional,
    Forward,
    Backward,
    Bidirectional,
}

/// <summary>What a published model requires of a stand-in.</summary>
internal enum StandInConstraint
{
    None,

    /// <summary>It has been seen with the unknown word's part of speech, or is in its class.</summary>
    Tag,

    /// <summary>That, and it forms a phrase of the rule table with a neighbour of the unknown word.</summary>
    TagAndPhrase,
}

/// <summary>How stand-ins are chosen and their slots are filled. Stored as JSON.</summary>
internal sealed record StandInSettings
{
    public StandInModel Model { get; init; }

    public StandInConstraint Constraint { get; init; } = StandInConstraint.TagAndPhrase;

    /// <summary>How many words on each side the distributional model counts.</summary>
    public int Window { get; init; } = 6;

    /// <summary>Whether translations are derived for unknown words.</summary>
    public bool Derives { get; init; } = true;
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, UseStringEnumConverter = true)]
[JsonSerializable(typeof(StandInSettings))]
internal sealed partial class StandInSettingsJson : JsonSerializerContext;
