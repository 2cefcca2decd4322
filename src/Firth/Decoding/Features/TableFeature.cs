using Firth.Rules;

namespace Firth.Decoding.Features;

/// <summary>The scores that the rule table stores with each rule.</summary>
internal sealed class TableFeature(RuleTable table) : OptionFeature([.. table.FeatureNames.Select(Describe)])
{
    private readonly float[] _values = new float[table.FeatureNames.Count];

    public override void Score(in OptionView option, ref Accumulator accumulator)
    {
        float[]? values = _values;
        if (option.Supplied is { } supplied)
            values = supplied.TableFeatures;
        else
            table.GetFeatures(option.Rule, _values);

        for (int column = 0; column < values?.Length; column++)
            accumulator.Add(Index + column, values[column]);
    }

    private static Dimension Describe(string name) => new(name, name switch
    {
        RuleFeatures.TargetGivenSource => 0.6f,
        RuleFeatures.SourceGivenTarget => 0.45f,
        RuleFeatures.LexicalTargetGivenSource => 0.05f,
        RuleFeatures.LexicalSourceGivenTarget => 0.15f,
        RuleFeatures.SeenOnce or RuleFeatures.SeenTwice => -0.45f,
        RuleFeatures.SeenThrice or RuleFeatures.UnlinkedSource => -0.2f,
        RuleFeatures.UnlinkedTarget => 0.2f,
        _ => 0,
    });
}
