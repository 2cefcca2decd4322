namespace Firth.Decoding;

/// <summary>How far a search may look. Margins are in score, on the scale of the default weights, which tuning keeps.</summary>
/// <param name="Beam">How many partial translations each stack or chart cell keeps.</param>
/// <param name="BeamMargin">How far below the best for a stack or cell a candidate may be estimated and still be scored.</param>
/// <param name="OptionsPerSpan">How many translations of one source phrase are tried.</param>
/// <param name="OptionMargin">How far below the best translation of a source phrase another may score and still be tried.</param>
/// <param name="RulesRead">How many of a source side's rules, in the table's order, compete to be those options.</param>
/// <param name="Distortion">The longest jump between phrases, in source words.</param>
/// <param name="RuleSpan">The most source words that a hierarchical rule may span, with its gaps.</param>
internal sealed record SearchLimits(
    int Beam = 100, float BeamMargin = 10, int OptionsPerSpan = 20, float OptionMargin = 7, int RulesRead = 20,
    int Distortion = 6, int RuleSpan = 10)
{
    /// <summary>A margin that prunes nothing. It is finite because JSON has no infinity.</summary>
    public const float NoMargin = 1e9f;
}
