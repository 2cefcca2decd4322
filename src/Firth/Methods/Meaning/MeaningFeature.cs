using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Pipeline.Verifying;
using Firth.Rules;
using Firth.Text;

namespace Firth.Methods.Meaning;

/// <summary>
/// Charges an option for each word that it adds or drops against its <see cref="Need"/>. The weight is fixed: tuning sees too few
/// such options, and BLEU counts a wrong "not" as one word among many.
/// </summary>
internal sealed class MeaningFeature(IKnowsCounterparts part) : OptionFeature(new Dimension(MeaningPart.Name, -1, IsTuned: false))
{
    // More than copying an unknown word costs, or a rule that swallows one would still win.
    private const float UnrelatedCost = 200;

    // The share of its cost for a word that is accounted for, but from outside the option: it may well be written twice.
    private const float FromOutside = 0.25f;

    private Counterparts _source = null!, _target = null!;

    private Setting _setting = null!;

    public override void Begin(Sentence sentence) =>
        ((_source, _target), _setting) = (part.Counterparts, sentence.Attached<Setting>() ?? new(Stakes: 1, RareNames: []));

    public override void Score(in OptionView option, ref Accumulator accumulator)
    {
        // What a user gave is not questioned.
        if (option.Supplied
            is { Origin: not (PhraseOrigin.Lexicon or PhraseOrigin.NearMatch or PhraseOrigin.Subwords or PhraseOrigin.Network) })
            return;

        Tally tally = default;
        ReadOnlySpan<int> sentence = option.Sentence.Words;
        for (int position = option.Start; position < option.End; position++)
        {
            Need need = _source.NeedOf(sentence[position]);
            if (need is not (Need.None or Need.Escort) && option.Translates(position))
                tally.Add(need, IsKept(option, position, need) ? 0 : 1, isName: _setting.RareNames.Contains(position));
        }

        for (int place = 0; place < option.Target.Length; place++)
        {
            Need need = Symbol.IsGap(option.Target[place]) ? Need.None : _target.NeedOf(option.Target[place]);
            if (need != Need.None)
                tally.Add(need, Doubt(option, place, need));
        }

        // One word astray is free translation. Most of them astray is a misaligned pair.
        bool isUnrelated = option.SourceWordCount > 1 && tally.Faults > Math.Max(2, tally.Sound);
        accumulator.Add(Index, (_setting.Stakes * tally.Cost) + (isUnrelated ? UnrelatedCost : 0));
    }

    // On development sets, any cost for ordinary words made drafts worse: a wrong word came where none had been.
    private static float CostOf(Need need) => need switch
    {
        Need.Misaligned => UnrelatedCost,
        Need.Negation => 10,
        Need.Name or Need.Escort => 4,
        _ => 0,
    };

    private bool IsKept(in OptionView option, int position, Need need)
    {
        if (need == Need.Misaligned)
            return false;
        if (need != Need.Unknown && _source.AnyAccounts(option.Target, option.Sentence.Words[position]))
            return true;
        foreach (Link link in option.Links)
        {
            if (link.Source == position && (need == Need.Unknown || IsExcusedBy(option.Target[link.Target], option.Sentence, need)))
                return true;
        }

        return false;
    }

    // A rare word may hold a negation, but training has shown which of them render a name.
    private bool IsExcusedBy(int linked, Sentence sentence, Need need) =>
        need == Need.Name ? !sentence.IsKnownTarget(linked) : _target.NeedOf(linked) == Need.Unknown;

    /// <summary>From 0, for a target word that the option's own source accounts for, to 1 for one that nothing does.</summary>
    private float Doubt(in OptionView option, int place, Need need)
    {
        ReadOnlySpan<int> sentence = option.Sentence.Words;
        if (need != Need.Unknown && _target.AnyAccounts(sentence[option.Start..option.End], option.Target[place]))
            return 0;
        foreach (Link link in option.Links)
        {
            if (link.Target == place && (need == Need.Unknown || sentence[link.Source] == Vocabulary.Unknown))
                return 0;
        }

        return need != Need.Unknown && _target.AnyAccounts(sentence, option.Target[place]) ? FromOutside : 1;
    }

    /// <summary>What the feature cannot see in a sentence's words.</summary>
    /// <param name="Stakes">What costs are multiplied by.</param>
    /// <param name="RareNames">The positions of words that training met too seldom to know for names, and whose capitals say so.</param>
    public sealed record Setting(float Stakes, int[] RareNames);

    private struct Tally
    {
        public float Cost;
        public int Faults, Sound;

        public void Add(Need need, float doubt, bool isName = false)
        {
            Cost += doubt * CostOf(isName ? Need.Name : need);
            Faults += doubt == 1 ? 1 : 0;
            Sound += doubt == 0 && need != Need.Unknown ? 1 : 0;
        }
    }
}
