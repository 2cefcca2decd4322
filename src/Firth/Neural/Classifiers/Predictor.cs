using System.Numerics.Tensors;
using Firth.Infrastructure;
using Firth.Numerics;

namespace Firth.Neural.Classifiers;

/// <summary>One worker's use of a <see cref="Network"/>: its hidden vectors for the sentence that it read last.</summary>
internal sealed class Predictor(Network network)
{
    private readonly int _width = network.Inputs.Width;
    private readonly Arena<WordAspects> _sentence = new();
    private readonly Arena<float> _hidden = new();
    private readonly float[] _bag = new float[network.Inputs.Width];

    public void Read(ReadOnlySpan<int> words, ReadOnlySpan<string> spellings)
    {
        _sentence.Clear();
        Array.Clear(_bag);
        for (int position = 0; position < words.Length; position++)
        {
            _sentence.Add(network.Context.Describe(words[position], spellings[position]));
            if (network.Context.BagRow(_sentence[position]) is not ContextInputs.NoRow and int row)
                network.Inputs.AddTo(_bag, row, ContextInputs.BagWeight(words.Length));
        }

        _hidden.Clear();
        for (int position = 0; position < words.Length; position++)
        {
            Span<float> hidden = _hidden.Extend(_width);
            _bag.CopyTo(hidden);
            foreach (Slot slot in network.Context.Window)
            {
                if (ContextInputs.Row(slot, _sentence.Span, position) is not ContextInputs.NoRow and int row)
                    network.Inputs.AddTo(hidden, row);
            }

            Dense.Gate(hidden, hidden);
        }
    }

    /// <summary>The probability of each choice for a word, at the start of <paramref name="buffer"/>.</summary>
    public Span<float> Predict(int position, ReadOnlySpan<Choice> choices, Span<float> buffer)
    {
        Span<float> scores = buffer[..choices.Length];
        for (int choice = 0; choice < choices.Length; choice++)
            scores[choice] = choices[choice].LogPrior + network.Outputs.Dot(choices[choice].Row, Hidden(position));
        if (!scores.IsEmpty)
            Dense.Softmax(scores);
        return scores;
    }

    /// <summary>
    /// How much each other word of the sentence adds to the log odds of one choice against the rest, to first order: the
    /// product of its input rows with the gradient.
    /// </summary>
    public float[] Support(int position, ReadOnlySpan<Choice> choices, int choice)
    {
        Span<float> rivals = Predict(position, choices, stackalloc float[Network.MostChoices]);
        rivals[choice] = 0;
        float total = TensorPrimitives.Sum<float>(rivals);
        float[] gradient = new float[_width], support = new float[_sentence.Count];
        for (int other = 0; other < choices.Length; other++)
            network.Outputs.AddTo(gradient, choices[other].Row, other == choice ? 1 : -rivals[other] / total);
        Dense.Gate(gradient, Hidden(position));

        for (int other = 0; other < support.Length; other++)
        {
            if (network.Context.BagRow(_sentence[other]) is not ContextInputs.NoRow and int row)
                support[other] = ContextInputs.BagWeight(support.Length) * network.Inputs.Dot(row, gradient);
        }

        foreach (Slot slot in network.Context.Window)
        {
            int other = position + slot.Offset, row = ContextInputs.Row(slot, _sentence.Span, position);
            if ((uint)other < (uint)support.Length && row != ContextInputs.NoRow)
                support[other] += network.Inputs.Dot(row, gradient);
        }

        support[position] = 0;
        return support;
    }

    private ReadOnlySpan<float> Hidden(int position) => _hidden.Slice(position * _width, _width);
}
