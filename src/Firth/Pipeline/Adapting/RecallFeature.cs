using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Memory;
using Firth.Memory.Indexing;
using Firth.Text;

namespace Firth.Pipeline.Adapting;

/// <summary>
/// Scores an option by how corrections change the probability of its phrase and of each of its links. The links matter because
/// they carry a corrected word into every longer rule that holds it, and into rules with gaps. The weights were chosen
/// for BLEU on newstest2012, but for that of <see cref="MeantWords"/>, which is large enough for one to overrule the training text.
/// </summary>
internal sealed class RecallFeature(float scale) : OptionFeature(
    new("corrected-phrases", 0.3f * scale, IsTuned: false),
    new("corrected-links", 0.2f * scale, IsTuned: false),
    new("corrected-new-phrases", -0.65f * scale, IsTuned: false),
    new("corrected-recent-phrases", 0.5f * scale, IsTuned: false),
    new("corrected-recent-links", 0.45f * scale, IsTuned: false),
    new("corrected-edits", 3 * scale, IsTuned: false))
{
    private SentenceRecall _recall = null!;

    public override void Begin(Sentence sentence) => _recall = sentence.Attached<SentenceRecall>()!;

    public override void Score(in OptionView option, ref Accumulator accumulator)
    {
        Span<int> target = stackalloc int[option.Target.Length];
        _recall.Translate(option.Target, target);
        int length = option.End - option.Start;
        if (length == option.SourceWordCount && length <= LearnedPair.LongestPhrase && !target.ContainsAnyInRange(int.MinValue, -1)
            && _recall.OfPhrase(option.Start, option.End) is { } phrase)
        {
            Recalled? found = phrase.Find(target);
            accumulator.Add(Index, MathF.Log(phrase.Lift(found)));
            accumulator.Add(Index + 2, option.Supplied?.Origin == PhraseOrigin.Correction ? 1 : 0);
            accumulator.Add(Index + 3, phrase.RecentShare(found) * length);
        }

        // A source word counts once, by the best of its links.
        for (ReadOnlySpan<Link> links = option.Links; !links.IsEmpty;)
        {
            int source = links[0].Source;
            Recollection? word = _recall.OfWords[source];
            float lift = 0, recent = 0, intent = 0;
            for (; !links.IsEmpty && links[0].Source == source; links = links[1..])
            {
                Recalled? found = word?.Find([target[links[0].Target]]);
                lift = Math.Max(lift, word?.Lift(found) ?? 1);
                intent = Math.Max(intent, found?.Intent ?? 0);
                recent = Math.Max(recent, word?.RecentShare(found) ?? 0);
            }

            accumulator.Add(Index + 1, MathF.Log(lift));
            accumulator.Add(Index + 4, recent);
            accumulator.Add(Index + 5, intent);
        }
    }
}
