using System.Numerics.Tensors;
using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Neural.Classifiers;
using Firth.Text;

namespace Firth.Methods.Placement;

/// <summary>
/// Scores each two neighbouring target words by what the classifier expected of their source words' <see cref="Surroundings"/>.
/// Symbols and states are both <see cref="Anchored"/> words.
/// </summary>
internal sealed class PlacementFeature(PlacementClassifier classifier) : SequenceFeature(new("placement", 0.08f))
{
    private readonly Predictor _predictor = new(classifier.Network);
    private readonly Arena<float> _values = new();
    private readonly Fact[] _facts = new Fact[Surroundings.Questions.Length];
    private int _length;

    public override int StartState => Surroundings.Start.Packed;

    public override int EmptyState => 0;

    public override int Depth(int state) => state == EmptyState ? 0 : 1;

    public override void Begin(Sentence sentence)
    {
        Forget();
        _predictor.Read(sentence.Words, sentence.Spellings);
        _length = sentence.Length;
        _values.Clear();
        for (int position = 0; position < _length; position++)
        {
            foreach ((int first, int count) in Surroundings.Questions)
                Evaluate(position, classifier.Surroundings.Choices.AsSpan(first, count), _values.Extend(count));
        }
    }

    public override void Project(in OptionView option, Span<int> symbols) =>
        classifier.Surroundings.Anchor(option.Target, option.Links, symbols);

    protected override float Step(int state, int symbol, out int next)
    {
        next = symbol;
        if (state == EmptyState)
            return 0;

        float total = 0;
        Anchored right = symbol == Vocabulary.SentenceEnd ? Surroundings.End(_length) : new(symbol);
        foreach ((int position, int question, int answer) in Surroundings.Between(new(state), right, _length, _facts))
            total += _values[(position * Surroundings.ChoiceCount) + Surroundings.Questions[question].First + answer];
        return total;
    }

    private void Evaluate(int position, ReadOnlySpan<Choice> choices, Span<float> values)
    {
        Span<float> probabilities = _predictor.Predict(position, choices, stackalloc float[Network.MostChoices]);
        TensorPrimitives.Log(probabilities, values);

        // A neighbour counts by how much likelier it is here than anywhere: the language model has priced it already.
        for (int choice = 0; choice < choices.Length; choice++)
            values[choice] -= choices[choice].LogPrior;

        // With a mean of 0, a question that is not asked, or not yet, neither helps nor hurts.
        TensorPrimitives.Subtract(values, TensorPrimitives.Dot<float>(probabilities, values), values);
    }
}
