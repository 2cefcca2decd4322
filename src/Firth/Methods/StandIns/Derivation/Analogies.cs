using System.Runtime.InteropServices;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Methods.StandIns.Derivation;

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

    public List<Guess> Translate(string word)
    {
        List<Guess> guesses = [];
        var work = new Workspace();
        foreach (Side side in (ReadOnlySpan<Side>)[Side.End, Side.Start])
        {
            foreach ((int relative, Change change) in RelativesOf(word, side))
                AddGuesses(relative, change, work, guesses);
        }

        return guesses;
    }

    /// <summary>
    /// The known words that differ from this one only at one side: those that share most first, then the short and frequent.
    /// </summary>
    private List<(int Word, Change Change)> RelativesOf(string word, Side side)
    {
        List<(int Word, Change Change)> relatives = [];
        List<(int Word, float Cost)> found = [];
        int shortestStem = Math.Max((word.Length + 1) / 2, word.Length - LongestAffix);
        for (int length = word.Length; length >= shortestStem && relatives.Count < RelativesPerSide; length--)
        {
            (Range stem, Range affix) = side == Side.End ? (..length, length..) : (^length.., ..^length);
            found.Clear();
            foreach (int other in known.With(word.AsSpan(stem), side == Side.End ? Side.Start : Side.End))
            {
                int extra = known.Spelling(other).Length - length;
                bool isSameWord = extra == 0 && length == word.Length;
                if (extra <= Math.Min(LongestAffix, length) && !isSameWord && !IsTaken(other))
                    found.Add((other, extra - MathF.Log(known.CountOf(other))));
            }

            foreach ((int other, _) in found.OrderBy(entry => entry.Cost).Take(RelativesPerSide - relatives.Count))
            {
                ReadOnlySpan<char> spelling = known.Spelling(other);
                relatives.Add((other, new(side, new(side == Side.End ? spelling[length..] : spelling[..^length]), word[affix])));
            }
        }

        return relatives;

        bool IsTaken(int other)
        {
            foreach ((int relative, _) in relatives)
            {
                if (relative == other)
                    return true;
            }

            return false;
        }
    }

    private void AddGuesses(int relative, Change change, Workspace work, List<Guess> guesses)
    {
        FindPairs(change, Math.Min(SafeStem, known.Spelling(relative).Length - change.Old.Length), work);
        if (work.Pairs.Count < FewestPairs)
            return;

        CountEdits(work.Pairs, work.Edits);
        foreach ((Edit edit, float count) in work.Edits)
        {
            float support = edit == Edit.None ? count : count - Discount;
            if (support < LeastSupport)
                continue;
            foreach (Weighted translation in _translations[relative])
            {
                ReadOnlySpan<char> old = _translations.Text(translation.Id);
                if (!edit.Fits(old) || (edit.Apply(old) is var text && !IsWellSpaced(text)))
                    continue;
                float trust = translation.Weight * known.TrustIn(relative) * (known.IsAttested(text) ? 1 : UnattestedTrust);
                if (trust * support >= LeastSupport)
                    guesses.Add(new(text, trust * support / (Doubt + Chances(edit, work.Pairs))));
            }
        }
    }

    private static bool IsWellSpaced(string text) =>
        text[0] != ' ' && text[^1] != ' ' && !text.Contains("  ", StringComparison.Ordinal);

    /// <summary>Finds the expected counts of the edits from the translations of one word of a pair to those of the other.</summary>
    private void CountEdits(List<(int From, int To)> pairs, Dictionary<Edit, float> counts)
    {
        counts.Clear();
        foreach ((int from, int to) in pairs)
        {
            foreach (Weighted old in _translations[from])
            {
                foreach (Weighted changed in _translations[to])
                {
                    if (Edit.Between(_translations.Text(old.Id), _translations.Text(changed.Id)) is { } edit)
                        CollectionsMarshal.GetValueRefOrAddDefault(counts, edit, out _) += old.Weight * changed.Weight;
                }
            }
        }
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

    /// <summary>Finds an even sample of the pairs of known words that differ by the change.</summary>
    private void FindPairs(Change change, int shortestStem, Workspace work)
    {
        ReadOnlySpan<int> withOld = known.With(change.Old, change.Side), withNew = known.With(change.New, change.Side);
        bool forwards = withOld.Length <= withNew.Length;
        ReadOnlySpan<int> words = forwards ? withOld : withNew;
        (int dropped, string added) = forwards ? (change.Old.Length, change.New) : (change.New.Length, change.Old);

        work.Pairs.Clear();
        for (int tried = 0; tried < Math.Min(words.Length, MostWordsTried) && work.Pairs.Count < MostPairs; tried++)
        {
            // A prime stride visits each word once, in an order that has nothing to do with the alphabet.
            int word = words[(int)(tried * (long)int.MaxValue % words.Length)];
            ReadOnlySpan<char> spelling = known.Spelling(word);
            int stem = spelling.Length - dropped;
            if (stem < shortestStem || 2 * stem < Math.Max(dropped, added.Length))
                continue;
            int other = known.Find(change.Side == Side.End ? work.Join(spelling[..stem], added) : work.Join(added, spelling[dropped..]));
            if (other != Vocabulary.Unknown)
                work.Pairs.Add(forwards ? (word, other) : (other, word));
        }
    }

    /// <summary>One affix in place of another. Either may be empty.</summary>
    private readonly record struct Change(Side Side, string Old, string New);

    /// <summary>What one word's relatives use in turn.</summary>
    private sealed class Workspace
    {
        private readonly Arena<char> _letters = new();

        public List<(int From, int To)> Pairs { get; } = new(MostPairs);

        public Dictionary<Edit, float> Edits { get; } = [];

        /// <summary>The two run together, until the next call.</summary>
        public ReadOnlySpan<char> Join(ReadOnlySpan<char> start, ReadOnlySpan<char> end)
        {
            _letters.Clear();
            _letters.AddRange(start);
            _letters.AddRange(end);
            return _letters.Span;
        }
    }
}
