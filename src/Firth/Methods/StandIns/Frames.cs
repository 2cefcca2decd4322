using Firth.Decoding;
using Firth.Infrastructure;
using Firth.Methods.StandIns.Choosing;
using Firth.Rules;
using Firth.Text;

namespace Firth.Methods.StandIns;

/// <summary>
/// Lends a stand-in's phrases to a word that has translations but no rules. From "casa blanca, white house" comes "casa nívea,
/// snowy house". The slot is filled before the search, so the language model judges the words that will be written.
/// </summary>
internal static class Frames
{
    private const int RulesPerSpan = 6;
    private const int MostFillers = 3;

    /// <summary>Supplies each of the stand-in's phrases at the slot, with each of the word's translations in it.</summary>
    public static void Supply(
        Sentence sentence, RuleTable rules, PhraseContext context, Slot slot, IEnumerable<SuppliedPhrase> translations)
    {
        SuppliedPhrase[] fillers = [.. translations.OrderByDescending(phrase => phrase.LogConfidence).Take(MostFillers)];
        float[] own = OwnFeatures(rules, slot);
        var links = new Arena<Link>();
        HashSet<ulong> seen = [];
        foreach ((int start, int end, int node) in context.SpansWith(slot.StandIn))
        {
            if (sentence.IsForced(start, end))
                continue;
            seen.Clear();
            (int first, int count) = rules.RulesAt(node);
            for (int rule = first; rule < first + Math.Min(count, RulesPerSpan); rule++)
            {
                links.Clear();
                rules.GetLinks(rule, links);
                Shift(links.Span, start);
                if (slot.Landing(rules.Target(rule), links.Span) is not { } landing)
                    continue;
                float[] features = FeaturesOf(rules, rule);
                for (int column = 0; column < features.Length; column++)
                    features[column] -= own[column];
                foreach (SuppliedPhrase filler in fillers)
                {
                    (int[] words, Link[] filled) = slot.Fill(rules.Target(rule), links.Span, landing, filler.Target);
                    if (!seen.Add(Hash.Of<int>(words)))
                        continue;
                    Shift(filled, -start);
                    sentence.Supply(filler with
                    {
                        Start = start,
                        End = end,
                        Target = words,
                        Links = filled,
                        TableFeatures = end - start == 1 ? null : features,
                        ReordersLike = rule,
                    });
                }
            }
        }
    }

    // A rule counts source words from its own start, and a slot from the sentence's.
    private static void Shift(Span<Link> links, int offset)
    {
        foreach (ref Link link in links)
            link = link with { Source = link.Source + offset };
    }

    // A bare translation has no table scores, so a frame is charged only what it costs beyond the stand-in alone.
    private static float[] OwnFeatures(RuleTable rules, Slot slot) => FeaturesOf(rules, rules.RulesFor([slot.StandIn]).First);

    private static float[] FeaturesOf(RuleTable rules, int rule)
    {
        float[] features = new float[rules.FeatureNames.Count];
        rules.GetFeatures(rule, features);
        return features;
    }
}
