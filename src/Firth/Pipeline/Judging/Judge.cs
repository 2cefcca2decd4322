using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Decoding.Phrases;
using Firth.Engine;
using Firth.Pipeline.Adapting;
using Firth.Pipeline.Core;
using Firth.Pipeline.Recalling;
using Firth.Rules;
using Firth.Text;

namespace Firth.Pipeline.Judging;

/// <summary>Gathers the clues to whether the translations of one text are right, and gives them their origin and confidence.</summary>
/// <param name="source">The text.</param>
/// <param name="drafts">Its decoded pieces, each with its <see cref="Rivals"/>.</param>
/// <param name="calibration">The model's.</param>
internal sealed class Judge(PreparedText source, Draft[] drafts, Calibration calibration)
{
    /// <summary>So many hypotheses show how sure the search is of its best.</summary>
    public const int Rivals = 8;

    // Less likely than this, all things are alike.
    private const float LeastLog = -10;

    // Below this, the chance mostly tells a sentence's length. Its words then say better how much editing it needs.
    private const float SmallChance = 0.05f;

    private static readonly int ClueCount = Enum.GetValues<Clue>().Length;

    private readonly NearGuidance? _guidance = drafts is [var only] ? only.Sentence.Attached<NearGuidance>() : null;

    /// <summary>The log of the sum of the rivals' unnormalised probabilities.</summary>
    private float LogTotal => drafts.Sum(draft => draft.Hypotheses[0].Score
        + MathF.Log(draft.Hypotheses.Take(Rivals).Sum(rival => MathF.Exp(rival.Score - draft.Hypotheses[0].Score))));

    /// <summary>A draft is a repair if it has the words of one, whichever way the search reached them.</summary>
    public Outcome WithOrigin(Outcome draft)
    {
        Hypothesis? hypothesis = _guidance is null ? null : Array.Find(drafts[0].Hypotheses, one => one.Score == draft.Evidence.Score);
        return _guidance?.Repairs.Find(repair => repair.Phrase.Target.AsSpan().SequenceEqual(hypothesis?.Words)) is { } repair
            ? draft with
            {
                Evidence = draft.Evidence with { Origin = TranslationOrigin.NearMatch, MatchPercent = repair.Match.Edits.Percent },
            }
            : draft;
    }

    public Outcome OfDraft(Outcome outcome)
    {
        Translation draft = outcome.Evidence;
        if (source.Words.Length == 0)
            return outcome with { Evidence = draft with { Confidence = 1 } };

        float posterior = Math.Clamp(draft.Score - LogTotal, LeastLog, 0);
        int length = source.Words.Count(word => word.Kind == TokenKind.Word);
        return Judged(outcome,
        [
            (Clue.Draft, 1),
            (Clue.DraftPosterior, posterior),
            (Clue.DraftOdds, Doubt(posterior)),
            (Clue.DraftWords, LogOfWords(draft)),
            (Clue.DraftWeakestWord, draft.TargetTokens.Select(token => token.Confidence).DefaultIfEmpty().Min()),
            (Clue.DraftLength, MathF.Log(Math.Max(1, length))),
            (Clue.DraftIsOneWord, Flag(length <= 1)),
            (Clue.DraftShortcut, Flag(source.Shortcut is not null)),
            (Clue.DraftShortcutInside, Flag(HasShortcutInside(draft))),
            (Clue.DraftWarnings, Flag(draft.Warnings.Count > 0)),
            (Clue.DraftUnknownWords, Flag(draft.SourceTokens.Any(token => token.IsUnknown))),
            (Clue.DraftCopiedWords, Flag(draft.Text == source.Text)),
            (Clue.DraftSimilarity, _guidance?.Matches.Max(match => match.Similarity) ?? 0),
            (Clue.DraftIsRepair, Flag(draft.Origin == TranslationOrigin.NearMatch)),
            (Clue.DraftPhrases, MathF.Log(Math.Max(1, draft.Phrases.Count))),
            (Clue.DraftNearWords, PerWord(NearMatchFeature.Words)),
            (Clue.DraftEndsSentence, Flag(source.Words[^1].Word == ".")),
            (Clue.DraftCopiesUnknown, Flag(draft.Text == source.Text && draft.SourceTokens.Any(token => token.IsUnknown))),
            (Clue.DraftFluency, PerWord(NgramFeature.OfWords.Name, usual: -4)),
            (Clue.DraftBilingualFluency, PerWord("bilingual-model", usual: -5)),
            (Clue.DraftRareRules, PerWord(RuleFeatures.SeenOnce)),
            (Clue.DraftBackTranslation, PerWord(RuleFeatures.SourceGivenTarget)),
            (Clue.DraftSpread, PerWord(DocumentPart.Spread)),
            (Clue.DraftReorders, Flag(PerWord(ReorderingFeature.Distortion) < 0)),
        ]);

        // A feature that the model lacks says nothing.
        float PerWord(string feature, float usual = 0) =>
            draft.Features.TryGetValue(feature, out float value) ? (value / (draft.TargetTokens.Count + 1)) - usual : 0;
    }

    /// <param name="outcome">The approved translation.</param>
    /// <param name="match">Where it came from.</param>
    /// <param name="draft">The best of the fresh ones.</param>
    public Outcome OfMatch(Outcome outcome, ExactMatch match, Translation draft)
    {
        (_, Ballot ballot, Vote won, _) = match;
        if (ballot.Authority(won) > 0 || source.Words.Length == 0)
            return outcome;

        ILookup<bool, Vote> agreeing = ballot.Votes.ToLookup(vote => vote.Wording == won.Wording);
        float share = agreeing[true].Sum(vote => vote.Trust) / ballot.Votes.Sum(vote => vote.Trust);
        float posterior = Math.Clamp((ScoreOf(outcome.Evidence) ?? float.NegativeInfinity) - LogTotal, LeastLog / 2, 0);
        Vote[] verbatim = Array.FindAll(ballot.Votes, vote => vote.IsVerbatim);
        bool hasShortcut = source.Shortcut is not null;
        return Judged(outcome,
        [
            (Clue.Match, 1),
            (Clue.MatchSubjects, MathF.Log(Subjects(agreeing[true]))),
            (Clue.MatchDisputingSubjects, MathF.Log(1 + Subjects(agreeing[false]))),
            (Clue.MatchShare, MathF.Log(share)),
            (Clue.MatchVerbatimShare,
                hasShortcut ? MathF.Log((verbatim.Count(vote => vote.Text == won.Text) + 0.5f) / (verbatim.Length + 1)) : 0),
            (Clue.MatchIsFitted, Flag(!won.IsVerbatim)),
            (Clue.MatchShortcut, Flag(hasShortcut)),
            (Clue.MatchShortcutFitted, Flag(hasShortcut && !won.IsVerbatim)),
            (Clue.MatchShortcutInside, Flag(HasShortcutInside(outcome.Evidence))),
            (Clue.MatchPosterior, posterior),
            (Clue.MatchOdds, Doubt(posterior)),
            (Clue.MatchIsDrafted, Flag(draft.Text == outcome.Evidence.Text)),
            (Clue.MatchWords, LogOfWords(draft)),
            (Clue.MatchLength, MathF.Log(Math.Max(1, source.Words.Count(word => word.Kind == TokenKind.Word)))),
            (Clue.MatchTrust, MathF.Log(agreeing[true].Max(vote => vote.Trust))),
            (Clue.MatchIsCopy, Flag(outcome.Evidence.Text == source.Text)),
            (Clue.MatchContext, Flag(won.Text.Context != source.Segment.Context)),
        ]);

        static int Subjects(IEnumerable<Vote> votes) =>
            votes.DistinctBy(vote => (vote.Entry.Store, vote.Entry.Store.SubjectOf(vote.Entry.Pair))).Count();
    }

    private static float Flag(bool holds) => holds ? 1 : 0;

    /// <summary>The log of the chance that is left for all the others.</summary>
    private static float Doubt(float logChance) => MathF.Log(1.01f - MathF.Exp(logChance));

    private static float LogOfWords(Translation draft) =>
        Math.Max(2 * LeastLog, draft.TargetTokens.Sum(token => Math.Max(LeastLog / 2, MathF.Log(token.Confidence))));

    // Translators agree on a shortcut's letter far more often when it is the first.
    private bool HasShortcutInside(Translation translation) =>
        source.Shortcut is { } shortcut && translation.Text.IndexOf(shortcut.Mark) > 0;

    /// <summary>The score that the search gave to a translation's words, if it found them.</summary>
    private float? ScoreOf(Translation translation)
    {
        if (drafts is not [var draft])
            return null;
        int[] words = [.. draft.Model.Text.Target.Words(translation.Text).Select(draft.Sentence.TargetId)];
        return Array.Find(draft.Hypotheses, hypothesis => hypothesis.Words.SequenceEqual(words))?.Score;
    }

    private Outcome Judged(Outcome outcome, ReadOnlySpan<(Clue Clue, float Value)> values)
    {
        float[] clues = new float[ClueCount];
        foreach ((Clue clue, float value) in values)
            clues[(int)clue] = value;
        float ofWords = outcome.Evidence.TargetTokens.Select(token => token.Confidence).DefaultIfEmpty().Average();
        float confidence = Math.Max(calibration.Chance(clues), SmallChance * ofWords);
        return outcome with { Clues = clues, Evidence = outcome.Evidence with { Confidence = confidence } };
    }
}
