using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Methods.StandIns.Choosing;
using Firth.Text;

namespace Firth.Methods.StandIns;

/// <summary>
/// Prices the rules that translate a stand-in. Each costs what a copied word does, so any real translation of the unknown word
/// is preferred. One from which the stand-in's translation could not be removed costs more than any translation without it.
/// </summary>
internal sealed class SubstitutionFeature() : OptionFeature(
    new("stand-ins", -100, IsTuned: false),
    new("unsafe-stand-ins", -10_000, IsTuned: false))
{
    private Substitution? _substitution;

    public override void Begin(Sentence sentence)
    {
        _substitution = sentence.Attached<Substitution>();
        _substitution?.UnsafeDimension = Index + 1;
    }

    public override void Score(in OptionView option, ref Accumulator accumulator)
    {
        if (_substitution is null || option.Rule < 0)
            return;

        foreach (Slot slot in _substitution.Slots)
        {
            if (slot.Position < option.Start || slot.Position >= option.End || IsInGap(option, slot))
                continue;
            bool isSafe = slot.Landing(option.Target, option.Links) is not null
                && !option.Sentence.IsForced(slot.Position, slot.Position + 1);
            accumulator.Add(isSafe ? Index : Index + 1, 1);
        }
    }

    // An option does not say where its gaps are. But if it has as many linked words as words, an unlinked one is in a gap.
    // Otherwise the slot may be an unlinked word of the rule itself, which would lose it.
    private static bool IsInGap(in OptionView option, Slot slot)
    {
        (int linked, int last) = (0, -1);
        foreach (Link link in option.Links)
        {
            if (link.Source == slot.Position)
                return false;
            (linked, last) = (linked + (link.Source == last ? 0 : 1), link.Source);
        }

        return linked == option.SourceWordCount;
    }
}
