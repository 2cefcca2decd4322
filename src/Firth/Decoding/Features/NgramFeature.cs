using Firth.LanguageModels;

namespace Firth.Decoding.Features;

/// <summary>The natural log of an n-gram model's probability for the target words, or for what a subclass makes of them.</summary>
internal class NgramFeature(Dimension dimension, NgramModel model) : SequenceFeature(dimension)
{
    private const float LogOfTen = 2.3025851f;

    public static Dimension OfWords { get; } = new("language-model", 0.35f);

    public override int StartState => model.StartState;

    public override int EmptyState => model.EmptyState;

    public override int Depth(int state) => model.ContextLength(state);

    public override void Project(in OptionView option, Span<int> symbols) => option.Target.CopyTo(symbols);

    protected override float Step(int state, int symbol, out int next) => LogOfTen * model.Score(state, symbol, out next);

    protected override void StepAll(Span<NgramQuery> queries)
    {
        model.ScoreAll(queries);
        foreach (ref NgramQuery query in queries)
            query.Score *= LogOfTen;
    }
}
