using System.Runtime.InteropServices;
using Firth.Contexts;
using Firth.Text;

namespace Firth.Senses.StandIns.Derivation;

/// <summary>
/// Translates a word from its known relatives, by analogy. "Valorará" differs from the known "valorar" by an ending. Other pairs
/// of known words differ in the same way, and their translations show what that does: "hablar" is "speak" and "hablará" is
/// "will speak", so "value" becomes "will value". The share of such pairs that agree is the confidence, which is low where the
/// likeness is chance. Beginnings are treated like endings. The pairs are found when they are needed, so nothing is trained.
/// </summary>
internal sealed class Analogies(KnownWords known)
{
    private const int LongestAffix = 7;
    private const int RelativesPerSide = 5;
    private const int MostPairs = 24;
    private const int MostWordsTried = 300;
    private const float LeastSupport = 0.05f;

    // A change must be seen in several pairs. Very short ones, like "de" and "del", say nothing about longer words.
    private const int FewestPairs = 3;
    private const int SafeStem = 3;

    // Added to the number of pairs, so that one pair proves little.
    private const float Doubt = 2;

    // Taken from the count of each edit, since one that a single pair shows is most often a wrong link.
    private const float Discount = 0.7f;

    // An edit can make a word that does not exist.
    private const float UnattestedTrust = 0.4f;

    private readonly WordGlosses _translations = known.Translations;

    public IEnumerable<Guess> Translate(string word) =>
        from side in (Side[])[Side.End, Side.Start]
        from relative in RelativesOf(word, side)
        from guess in Translate(relative.Word, relative.Change)
        select guess;

    /// <summary>
    /// The known words that differ from this one only at one side: those that share most first, then the short and frequent.
    /// </summary>
    private List<(int Word, Change Change)> RelativesOf(string word, Side side)
    {
        List<(int Word, Change Change)> relatives = [];
        int shortestStem = Math.Max((word.Length + 1) / 2, word.Length - LongestAffix);
        for (int length = word.Length; length >= shortestStem && relatives.Count < RelativesPerSide; length--)
        {
            (string stem, string affix) = side == Side.End ? (word[..length], word[length..]) : (word[^length..], word[..^length]);
            List<(int Word, float Cost)> found = [];
            foreach (int other in known.With(stem, side == Side.End ? Side.Start : Side.End))
            {
                int extra = known.Spelling(other).Length - length;
                if (extra <= Math.Min(LongestAffix, length) && extra + affix.Length > 0
                    && !relatives.Exists(relative => relative.Word == other))
                    found.Add((other, extra - MathF.Log(known.CountOf(other))));
            }

            foreach ((int other, _) in found.OrderBy(entry => entry.Cost).Take(RelativesPerSide - relatives.Count))
            {
                ReadOnlySpan<char> spelling = known.Spelling(other);
                relatives.Add((other, new(side, new(side == Side.End ? spelling[length..] : spelling[..^length]), affix)));
            }
        }

        return relatives;
    }

    private List<Guess> Translate(int relative, Change change)
    {
        List<(int From, int To)> pairs = PairsWith(change, Math.Min(SafeStem, known.Spelling(relative).Length - change.Old.Length));
        if (pairs.Count < FewestPairs)
            return [];

        Guess[] own = known.TranslationsOf(relative);
        List<Guess> guesses = [];
        foreach ((Edit edit, float count) in EditsOf(pairs))
        {
            float support = edit == Edit.None ? count : count - Discount;
            foreach (Guess old in own)
            {
                if (!edit.Fits(old.Text) || (edit.Apply(old.Text) is var text && !IsWellSpaced(text)))
                    continue;
                float trust = old.Confidence * known.TrustIn(relative) * (known.IsAttested(text) ? 1 : UnattestedTrust);
                if (trust * support >= LeastSupport)
                    guesses.Add(new(text, trust * support / (Doubt + Chances(edit, pairs))));
            }
        }

        return guesses;
    }

    private static bool IsWellSpaced(string text) =>
        text[0] != ' ' && text[^1] != ' ' && !text.Contains("  ", StringComparison.Ordinal);

    /// <summary>
    /// The edits that lead from the translations of one word of a pair to those of the other, with their expected counts.
    /// </summary>
    private Dictionary<Edit, float> EditsOf(List<(int From, int To)> pairs)
    {
        Dictionary<Edit, float> support = [];
        foreach ((int from, int to) in pairs)
        {
            foreach (Weighted old in _translations[from])
            {
                foreach (Weighted changed in _translations[to])
                {
                    if (Edit.Between(_translations.Text(old.Id), _translations.Text(changed.Id)) is { } edit)
                        CollectionsMarshal.GetValueRefOrAddDefault(support, edit, out _) += old.Weight * changed.Weight;
                }
            }
        }

        return support;
    }

    /// <summary>The expected count of the pairs to which the edit could have applied.</summary>
    private float Chances(Edit edit, List<(int From, int To)> pairs)
    {
        float chances = 0;
        foreach ((int from, _) in pairs)
        {
            foreach (Weighted old in _translations[from])
                chances += edit.Fits(_translations.Text(old.Id)) ? old.Weight : 0;
        }

        return chances;
    }

    /// <summary>An even sample of the pairs of known words that differ by the change.</summary>
    private List<(int From, int To)> PairsWith(Change change, int shortestStem)
    {
        ReadOnlySpan<int> withOld = known.With(change.Old, change.Side), withNew = known.With(change.New, change.Side);
        bool forwards = withOld.Length <= withNew.Length;
        ReadOnlySpan<int> words = forwards ? withOld : withNew;
        (int dropped, string added) = forwards ? (change.Old.Length, change.New) : (change.New.Length, change.Old);

        List<(int From, int To)> pairs = [];
        for (int tried = 0; tried < Math.Min(words.Length, MostWordsTried) && pairs.Count < MostPairs; tried++)
        {
            // A prime stride visits each word once, in an order that has nothing to do with the alphabet.
            int word = words[(int)(tried * (long)int.MaxValue % words.Length)];
            ReadOnlySpan<char> spelling = known.Spelling(word);
            int stem = spelling.Length - dropped;
            if (stem < shortestStem || 2 * stem < Math.Max(dropped, added.Length))
                continue;
            int other = known.Find(
                change.Side == Side.End ? string.Concat(spelling[..^dropped], added) : string.Concat(added, spelling[dropped..]));
            if (other != Vocabulary.Unknown)
                pairs.Add(forwards ? (word, other) : (other, word));
        }

        return pairs;
    }

    /// <summary>One affix in place of another. Either may be empty.</summary>
    private readonly record struct Change(Side Side, string Old, string New);
}
