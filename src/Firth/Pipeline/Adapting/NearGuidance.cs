using Firth.Memory;
using Firth.Memory.Indexing;
using Firth.Memory.Matching;
using Firth.Pipeline.Core;
using Firth.Text;

namespace Firth.Pipeline.Adapting;

/// <summary>
/// What a sentence's near matches say about its translation: for each word a vote on what it is linked to, and the target n-grams that
/// translate only words which the sentence has too (the translation pieces of Zhang and others 2018). Ids are the memory's.
/// </summary>
internal sealed class NearGuidance
{
    private const int MostMatches = 12;

    // A vote for nothing, as strong as a match of about half, so that a few poor matches do not speak with one voice.
    private const float Abstention = 0.15f;

    private readonly List<(int Word, Stem Stem, float Share)>?[] _votes;

    public NearGuidance(Draft draft, List<NearMatch> matches)
    {
        Matches = [.. matches.OrderByDescending(Strength).Take(MostMatches)];
        _votes = new List<(int, Stem, float)>?[draft.Tokens.Length];
        float[] totals = new float[_votes.Length];
        Array.Fill(totals, Abstention);
        float all = Abstention + Matches.Sum(Strength);
        foreach (NearMatch match in Matches)
        {
            for (int position = 0; position < totals.Length; position++)
                totals[position] += match.Edits.Partners[position] >= 0 ? Strength(match) : 0;
        }

        foreach (NearMatch match in Matches)
        {
            AddVotes(match, totals, draft.Memory.TargetWords);
            AddNgrams(match, totals, all);
        }
    }

    /// <summary>Strongest first.</summary>
    public NearMatch[] Matches { get; }

    public NgramRewards Ngrams { get; } = new();

    public List<Repair> Repairs { get; } = [];

    public bool HasVotes(int position) => _votes[position] is not null;

    /// <summary>The share of the votes that link a source word to this very word, and to any with its stem.</summary>
    public (float Form, float Stem) Shares(int position, int word, Stem stem)
    {
        (float ofForm, float ofStem) = (0, 0);
        foreach ((int Word, Stem Stem, float Share) vote in _votes[position]!)
            (ofForm, ofStem) = (ofForm + (vote.Word == word ? vote.Share : 0), ofStem + (vote.Stem == stem ? vote.Share : 0));
        return (ofForm, ofStem);
    }

    private static float Strength(NearMatch match) => MathF.Pow(match.Similarity, 3) * MathF.Pow(match.Trust, 0.7f);

    private void AddVotes(NearMatch match, float[] totals, GrowingVocabulary words)
    {
        float strength = Strength(match);
        foreach ((int position, int partner) in match.Edits.Partners.Index())
        {
            foreach (Link link in match.Entry.Links.From(partner, partner + 1))
            {
                int word = match.Entry.Target[link.Target];
                (_votes[position] ??= []).Add((word, Stem.Of(words.Spelling(word)), strength / totals[position]));
            }
        }
    }

    private void AddNgrams(NearMatch match, float[] totals, float all)
    {
        int[] words = [Vocabulary.SentenceStart, .. match.Entry.Target, Vocabulary.SentenceEnd];
        float[] shares = new float[words.Length];
        Array.Fill(shares, float.PositiveInfinity);
        float strength = Strength(match);
        foreach (Link link in match.Entry.Links)
        {
            int position = Array.IndexOf(match.Edits.Partners, link.Source);
            shares[link.Target + 1] = Math.Min(shares[link.Target + 1], position < 0 ? 0 : strength / totals[position]);
        }

        for (int start = 0; start < words.Length; start++)
        {
            float share = 0;
            for (int end = start + 1; end <= Math.Min(words.Length, start + NgramRewards.Order) && shares[end - 1] > 0; end++)
            {
                // An n-gram can be attested only by the matches that have the rarest of its words.
                share = float.IsFinite(shares[end - 1]) ? Math.Max(share, shares[end - 1]) : share;
                Ngrams.Add(words.AsSpan(start..end), end == start + 1 ? 0 : share > 0 ? share : strength / all);
            }
        }
    }
}
