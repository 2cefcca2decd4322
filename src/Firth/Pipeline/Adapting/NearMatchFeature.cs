using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Memory;
using Firth.Text;

namespace Firth.Pipeline.Adapting;

/// <summary>Scores an option by the votes of a sentence's <see cref="NearGuidance"/> for its links, and prices a repair.</summary>
internal sealed class NearMatchFeature(float scale) : OptionFeature(
    new(Words, 0.9f * scale), new("repairs", -scale), new("repair-similarity", 1.5f * scale), new("repair-kept-words", -0.1f * scale),
    new("repair-literalness", 0.2f * scale), new("close-repairs", scale), new("learned-repairs", 3 * scale, IsTuned: false))
{
    public const string Words = "near-words";

    private const float Close = 0.55f;

    private NearGuidance? _guidance;
    private MemoryWords? _words;

    public override void Begin(Sentence sentence) =>
        (_guidance, _words) = (sentence.Attached<NearGuidance>(), sentence.Attached<MemoryWords>());

    public override void Score(in OptionView option, ref Accumulator accumulator)
    {
        if (_guidance is null)
            return;
        if (option.Supplied is { Origin: PhraseOrigin.NearMatch } supplied)
            Price(supplied, ref accumulator);

        // A source word counts once, by the best of its links.
        for (ReadOnlySpan<Link> links = option.Links; !links.IsEmpty;)
        {
            ReadOnlySpan<Link> own = links.TakeFirstSource(out links);
            float share = 0;
            foreach (Link link in _guidance.HasVotes(own[0].Source) ? own : [])
            {
                int word = _words!.InMemory(option.Target[link.Target]);
                share = Math.Max(share, _guidance.Share(link.Source, word, Stem.Of(_words.Vocabulary.Spelling(word))));
            }

            accumulator.Add(Index, share);
        }
    }

    private void Price(SuppliedPhrase phrase, ref Accumulator accumulator)
    {
        Repair repair = _guidance!.Repairs.Find(repair => ReferenceEquals(repair.Phrase, phrase))!;
        accumulator.Add(Index + 1, 1);
        accumulator.Add(Index + 2, MathF.Log(repair.Match.Similarity));
        accumulator.Add(Index + 3, repair.KeptWords);
        accumulator.Add(Index + 4, repair.Literalness);

        // What a close match keeps was approved, however odd the language models find it, and most of all if by this very user.
        float approved = repair.KeptWords * MathF.Pow(Math.Max(0, repair.Match.Similarity - Close) / (1 - Close), 2);
        accumulator.Add(Index + 5, approved);
        accumulator.Add(Index + 6, repair.Match.Entry.Learned is null ? 0 : approved);
    }
}
