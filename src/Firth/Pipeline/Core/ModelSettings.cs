using System.Text.Json.Serialization;
using Firth.Decoding;

namespace Firth.Pipeline.Core;

/// <summary>
/// The small facts about a model, stored as JSON. A property that an older file lacks is read as zero or null, whatever its
/// initialiser says; only a constructor parameter keeps its default.
/// </summary>
internal sealed record ModelSettings
{
    public required string SourceLanguage { get; init; }

    public required string TargetLanguage { get; init; }

    /// <summary>The release that trained it, 0 for the first. It tells a method that was switched off from a later one.</summary>
    public int Release { get; init; }

    public DecoderKind Decoder { get; init; }

    public required SearchLimits Limits { get; init; }

    /// <summary>The names of the methods that it was trained with.</summary>
    public required IReadOnlyList<string> Methods { get; init; }

    /// <summary>Those of them that stored a part.</summary>
    public required IReadOnlyList<string> Parts { get; init; }

    /// <summary>By the names of the features' dimensions. One that is absent has its default.</summary>
    public required IReadOnlyDictionary<string, float> Weights { get; init; }

    /// <summary>The coefficients of a translation's confidence by the names of their clues, if they were fitted to this model.</summary>
    public IReadOnlyDictionary<string, float>? Calibration { get; init; }

    public int TrainingPairs { get; init; }

    /// <summary>Whether it also learned from untranslated text or a dictionary, which it does not hold.</summary>
    public bool HadMoreText { get; init; }

    /// <summary>BLEU on the pairs that it was tuned on, if it was.</summary>
    public double? TuningBleu { get; init; }

    /// <summary>Whether tuning counts letters rather than words, as suits a text in which a nearly right word is worth having.</summary>
    public bool IsTunedOnLetters { get; init; }

    /// <summary>chrF in lower case on pairs that it had not seen, if there were any.</summary>
    public double? HeldOutChrf { get; init; }
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, UseStringEnumConverter = true)]
[JsonSerializable(typeof(ModelSettings))]
internal sealed partial class ModelSettingsJson : JsonSerializerContext;
