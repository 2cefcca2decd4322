using System.Runtime.InteropServices;
using Firth.Decoding;
using Firth.Infrastructure;
using Firth.Methods.StandIns.Choosing;
using Firth.Text;

namespace Firth.Methods.StandIns;

/// <summary>
/// The stand-ins in one sentence (Zhang, Zhai and Zong 2012). The search translates each as if it had been written, and then the
/// unknown word is put back where that translation landed. <see cref="SubstitutionFeature"/> keeps the search away from the
/// rules after which that could not be done cleanly.
/// </summary>
internal sealed class Substitution
{
    // The bare copy is only there so that the word always has a safe option.
    private const float LastResort = -50;

    private readonly Sentence _sentence;
    private readonly List<Slot> _slots = [];

    private Substitution(Sentence sentence) => _sentence = sentence;

    public ReadOnlySpan<Slot> Slots => CollectionsMarshal.AsSpan(_slots);

    /// <summary>Where a hypothesis's features count the rules that it should not have used.</summary>
    public int UnsafeDimension { get; set; }

    /// <summary>Puts a stand-in in the place of a word that is to be copied.</summary>
    public static void Replace(Sentence sentence, Slot slot)
    {
        if (sentence.Attached<Substitution>() is not { } substitution)
            sentence.Attach(substitution = new(sentence));
        substitution._slots.Add(slot);
        sentence.Words[slot.Position] = slot.StandIn;
        sentence.Supply(
            new(slot.Position, slot.Position + 1, substitution.CopyOf(slot), PhraseOrigin.Unknown) { LogConfidence = LastResort });
    }

    /// <summary>
    /// The hypotheses with the unknown words put back. The best one is always safe, since every word has a safe option and
    /// any safe option is preferred, but further down a list some may not be.
    /// </summary>
    public Hypothesis[] Restore(IEnumerable<Hypothesis> hypotheses) =>
    [
        .. hypotheses
            .Where(hypothesis => hypothesis.Features[UnsafeDimension] == 0)
            .Select(hypothesis => _slots.Aggregate(hypothesis, Restore))
            .DistinctBy(hypothesis => Hash.Of<int>(hypothesis.Words)),
    ];

    private int[] CopyOf(Slot slot) => [_sentence.TargetId(_sentence.Spellings[slot.Position])];

    private Hypothesis Restore(Hypothesis hypothesis, Slot slot)
    {
        // A supplied phrase translates the word itself.
        if (hypothesis.Rules.Last(rule => rule.SourceStart <= slot.Position && slot.Position < rule.SourceEnd).Rule < 0)
            return hypothesis;

        Link[] own = Array.FindAll(hypothesis.Links, link => link.Source == slot.Position);
        (int start, int end) = (own.Min(link => link.Target), own.Max(link => link.Target) + 1);
        (int[] words, Link[] links) = slot.Fill(hypothesis.Words, hypothesis.Links, start..end, CopyOf(slot));
        AppliedRule[] rules = Array.ConvertAll(
            hypothesis.Rules, rule => rule with { TargetStart = Moved(rule.TargetStart), TargetEnd = Moved(rule.TargetEnd) });
        return hypothesis with { Words = words, Links = links, Rules = rules };

        int Moved(int boundary) => boundary < end ? boundary : boundary - (end - start - 1);
    }
}
