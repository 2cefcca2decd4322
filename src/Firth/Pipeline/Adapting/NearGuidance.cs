using Firth.Memory;
using Firth.Memory.Matching;
using Firth.Pipeline.Core;
using Firth.Text;

namespace Firth.Pipeline.Adapting;

/// <summary>What a sentence's near matches say about its translation: for each word, a vote on what it is linked to.</summary>
internal sealed class NearGuidance
{
    private const int MostMatches = 12;

    // A vote for nothing, as strong as a match of about half, so that a few poor matches do not speak with one voice.
    private const float Abstention = 0.15f;

    // Ids are the memory's.
    private readonly List<(int Word, Stem Stem, float Strength)>?[] _votes;
    private readonly float[] _totals;

    public NearGuidance(Draft draft, List<NearMatch> matches)
    {
        Matches = [.. matches.OrderByDescending(Strength).Take(MostMatches)];
        (_votes, _totals) = (new List<(int, Stem, float)>?[draft.Tokens.Length], new float[draft.Tokens.Length]);
        foreach (NearMatch match in Matches)
        {
            float strength = Strength(match);
            foreach ((int position, int partner) in match.Edits.Partners.Index().Where(word => word.Item >= 0))
            {
                _totals[position] += strength;
                foreach (Link link in match.Entry.Links.From(partner, partner + 1))
                {
                    int word = match.Entry.Target[link.Target];
                    (_votes[position] ??= []).Add((word, Stem.Of(draft.Memory.TargetWords.Spelling(word)), strength));
                }
            }
        }

        Repairs = Repairer.Supply(draft, Matches);
    }

    /// <summary>Strongest first.</summary>
    public NearMatch[] Matches { get; }

    /// <summary>Those that were supplied to the sentence.</summary>
    public List<Repair> Repairs { get; }

    public bool HasVotes(int position) => _votes[position] is not null;

    /// <summary>The share of the votes that link a source word to a target word. One for another word with its stem counts half.</summary>
    public float Share(int position, int word, Stem stem)
    {
        float sum = 0;
        foreach ((int Word, Stem Stem, float Strength) vote in _votes[position]!)
            sum += vote.Word == word ? vote.Strength : vote.Stem == stem ? vote.Strength / 2 : 0;
        return sum / (_totals[position] + Abstention);
    }

    private static float Strength(NearMatch match) => MathF.Pow(match.Similarity, 3) * MathF.Pow(match.Trust, 0.7f);
}
