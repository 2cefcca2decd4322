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

    /// <summary>Its usual part of speech is the unknown word's, or it is in the same class.</summary>
    Tag,

    /// <summary>That, and it forms a usable phrase of the rule table with a neighbour of the unknown word.</summary>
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

    /// <summary>
    /// Whether, as in the paper, any rule of a stand-in is used from which its linked words can be cut. Unlinked words then stay,
    /// and they may be part of the stand-in's meaning.
    /// </summary>
    public bool IsLiteral { get; init; }
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, UseStringEnumConverter = true)]
[JsonSerializable(typeof(StandInSettings))]
internal sealed partial class StandInSettingsJson : JsonSerializerContext;
