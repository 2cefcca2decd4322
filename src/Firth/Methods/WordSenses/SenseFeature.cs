using System.Numerics.Tensors;
using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Neural.Classifiers;
using Firth.Text;

namespace Firth.Methods.WordSenses;

/// <summary>
/// The log probability of each source word's translation, in context and out of it, so that tuning can weigh what the context
/// adds. Both are taken relative to leaving the word untranslated. That shifts every translation of a sentence by the same
/// amount, and means that an option need only look at its links.
/// </summary>
internal sealed class SenseFeature(SenseClassifier classifier)
    : OptionFeature(new("sense-in-context", 0.4f), new("sense-prior", -0.3f), new("sense-unlisted", 0.5f))
{
    private readonly SenseInventory _inventory = classifier.Inventory;
    private readonly Predictor _predictor = new(classifier.Network);
    private readonly Arena<float> _logOdds = new();

    public override void Begin(Sentence sentence)
    {
        _predictor.Read(sentence.Words, sentence.Spellings);
        _logOdds.Clear();
        for (int position = 0; position < sentence.Length; position++)
        {
            ReadOnlySpan<Choice> choices = _inventory[sentence.Words[position]];
            Span<float> values = _predictor.Predict(position, choices, _logOdds.Extend(Network.MostChoices));
            if (values.IsEmpty)
                continue;
            TensorPrimitives.Log(values, values);
            TensorPrimitives.Subtract(values, values[SenseInventory.Untranslated], values);
        }
    }

    public override void Score(in OptionView option, ref Accumulator accumulator)
    {
        (float inContext, float prior, int unlisted) = (0, 0, 0);
        for (ReadOnlySpan<Link> links = option.Links; !links.IsEmpty;)
        {
            int position = links[0].Source, word = option.Sentence.Words[position];
            int key = SenseInventory.TakeKey(ref links, option.Target);
            ReadOnlySpan<Choice> choices = _inventory[word];
            if (choices.IsEmpty)
                continue;

            // The classifier knows nothing of a user's own translations, and must not speak against them.
            ReadOnlySpan<float> logOdds = _logOdds.Slice(position * Network.MostChoices, choices.Length);
            int choice = option.Supplied is null or { Origin: PhraseOrigin.NearMatch or PhraseOrigin.Subwords or PhraseOrigin.Network }
                ? _inventory.Find(word, key)
                : SenseInventory.FirstListed + TensorPrimitives.IndexOfMax(logOdds[SenseInventory.FirstListed..]);
            float share = choice == SenseInventory.Unlisted ? _inventory.LogUnlistedShare(word) : 0;
            inContext += logOdds[choice] + share;
            prior += choices[choice].LogPrior - choices[SenseInventory.Untranslated].LogPrior + share;
            unlisted += choice == SenseInventory.Unlisted ? 1 : 0;
        }

        accumulator.Add(Index, inContext);
        accumulator.Add(Index + 1, prior);
        accumulator.Add(Index + 2, unlisted);
    }
}
