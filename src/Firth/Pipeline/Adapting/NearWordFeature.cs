using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Memory;
using Firth.Text;

namespace Firth.Pipeline.Adapting;

/// <summary>Scores an option by the votes of a sentence's <see cref="NearGuidance"/> for its links, and prices a repair.</summary>
internal sealed class NearWordFeature(float scale) : OptionFeature(
    new("near-forms", 0.4f * scale), new("near-stems", 0.1f * scale), new("repairs", -2 * scale), new("repair-similarity", 2.5f * scale),
    new("repair-kept-words", -0.2f * scale), new("repair-literalness", 0.3f * scale), new("close-repairs", scale),
    new("learned-repairs", 1.5f * scale, IsTuned: false))
{
    private const float Close = 0.6f;

    private NearGuidance? _guidance;
    private MemoryWords? _words;

    public override void Begin(Sentence sentence) =>
        (_guidance, _words) = (sentence.Attached<NearGuidance>(), sentence.Attached<MemoryWords>());

    public override void Score(in OptionView option, ref Accumulator accumulator)
    {
        if (_guidance is null)
            return;
        if (option.Supplied is { Origin: PhraseOrigin.NearMatch } supplied)
        {
            Repair repair = _guidance.Repairs.Find(repair => ReferenceEquals(repair.Phrase, supplied))!;
            accumulator.Add(Index + 2, 1);
            accumulator.Add(Index + 3, MathF.Log(repair.Match.Similarity));
            accumulator.Add(Index + 4, repair.KeptWords);
            accumulator.Add(Index + 5, repair.Literalness);

            // What a close match keeps was approved, however odd the language models find it, and most of all by this very user.
            float approved = repair.KeptWords * MathF.Pow(Math.Max(0, repair.Match.Similarity - Close) / (1 - Close), 2);
            accumulator.Add(Index + 6, approved);
            accumulator.Add(Index + 7, repair.Match.Entry.Learned is null ? 0 : approved);
        }

        // A source word counts once, by the best of its links.
        for (ReadOnlySpan<Link> links = option.Links; !links.IsEmpty;)
        {
            ReadOnlySpan<Link> own = links.TakeFirstSource(out links);
            if (!_guidance.HasVotes(own[0].Source))
                continue;
            (float form, float stem) = (0, 0);
            foreach (Link link in own)
            {
                int word = _words!.InMemory(option.Target[link.Target]);
                (float ofForm, float ofStem) = _guidance.Shares(link.Source, word, Stem.Of(_words.Vocabulary.Spelling(word)));
                (form, stem) = (Math.Max(form, ofForm), Math.Max(stem, ofStem));
            }

            accumulator.Add(Index, form);
            accumulator.Add(Index + 1, stem);
        }
    }
}
