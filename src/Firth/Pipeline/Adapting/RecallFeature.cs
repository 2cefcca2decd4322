using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Memory;
using Firth.Text;

namespace Firth.Pipeline.Adapting;

/// <summary>
/// Scores an option by how learned pairs change the probability of its phrase and of each of its links. The links matter because
/// they carry a corrected word into every longer rule that holds it, and into rules with gaps. The weights were chosen on held-out
/// catalogues and newstest2012, but for that of <see cref="MeantWords"/>, which is large enough to overrule the training text.
/// </summary>
/// <param name="scale">The unit of the weights that move probabilities.</param>
/// <param name="insistence">That for what a user has just corrected, which must outbid any views or network too.</param>
internal sealed class RecallFeature(float scale, float insistence) : OptionFeature(
    new("corrected-phrases", 0.3f * scale, IsTuned: false),
    new("corrected-links", 0.3f * scale, IsTuned: false),
    new("corrected-new-phrases", -0.65f * scale, IsTuned: false),
    new("corrected-recent-phrases", 0.5f * insistence, IsTuned: false),
    new("corrected-recent-links", 0.45f * insistence, IsTuned: false),
    new("corrected-edits", 4 * insistence, IsTuned: false),
    new("corrected-recent-words", 0.1f * scale, IsTuned: false),
    new("corrected-recent-bigrams", 0.45f * scale, IsTuned: false))
{
    private SentenceRecall _recall = null!;
    private MemoryWords _words = null!;

    public override void Begin(Sentence sentence) =>
        (_recall, _words) = (sentence.Attached<SentenceRecall>()!, sentence.Attached<MemoryWords>()!);

    public override void Score(in OptionView option, ref Accumulator accumulator)
    {
        Span<int> target = stackalloc int[option.Target.Length];
        for (int place = 0; place < target.Length; place++)
            target[place] = _words.InMemory(option.Target[place]);

        if (!_recall.Recent.IsEmpty && _recall.Recent.Score(target) is var (words, bigrams))
        {
            accumulator.Add(Index + 6, words);
            accumulator.Add(Index + 7, bigrams);
        }

        int length = option.End - option.Start;
        if (length == option.SourceWordCount && length <= Recollection.LongestPhrase && !target.ContainsAnyInRange(int.MinValue, -1)
            && _recall.OfPhrase(option.Start, option.End) is { } phrase)
        {
            Recalled? found = phrase.Find(target);
            accumulator.Add(Index, phrase.LogLift(found));
            accumulator.Add(Index + 2, option.Supplied?.Origin == PhraseOrigin.Correction ? 1 : 0);
            accumulator.Add(Index + 3, phrase.RecentShare(found) * length);
        }

        // A source word counts once, by the best of its links.
        for (ReadOnlySpan<Link> links = option.Links; !links.IsEmpty;)
        {
            ReadOnlySpan<Link> own = links.TakeFirstSource(out links);
            if (_recall.OfWords[own[0].Source] is not { } word)
                continue;
            float lift = float.NegativeInfinity, recent = 0, intent = 0;
            foreach (Link link in own)
            {
                Recalled? found = word.Find([target[link.Target]]);
                lift = Math.Max(lift, word.LogLift(found));
                intent = Math.Max(intent, found?.Intent ?? 0);
                recent = Math.Max(recent, word.RecentShare(found));
            }

            accumulator.Add(Index + 1, lift);
            accumulator.Add(Index + 4, recent);
            accumulator.Add(Index + 5, intent);
        }
    }
}
