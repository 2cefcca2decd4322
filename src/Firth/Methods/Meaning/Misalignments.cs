using Firth.Pipeline.Verifying;

namespace Firth.Methods.Meaning;

/// <summary>
/// Finds the pairs whose sides do not translate each other, and disowns the words that only they hold. Such a word has no other
/// evidence, so its links would otherwise be believed, and would excuse whatever stood across from it.
/// </summary>
internal static class Misalignments
{
    private const int LeastFaults = 3;

    public static void Mark(Side source, Word[] sourceWords, Side target, Word[] targetWords)
    {
        int[] strayInSource = Strays(source, sourceWords, targetWords), strayInTarget = Strays(target, targetWords, sourceWords);
        foreach (int word in strayInSource)
            sourceWords[word] = new(Need.Misaligned, []);
        foreach (int word in strayInTarget)
            targetWords[word] = new(Need.Misaligned, []);
    }

    private static int[] Strays(Side side, Word[] words, Word[] others) =>
    [
        .. Enumerable.Range(0, words.Length).Where(word =>
            side.Uses(word) == 1 && side.IsWord(word) && IsMisaligned(side, words, others, side.PairsWith[word][0])),
    ];

    private static bool IsMisaligned(Side side, Word[] words, Word[] others, int pair) =>
        CountFaults(side, words, pair) is > 0 and int here && CountFaults(side.Other, others, pair) is > 0 and int there
        && here + there >= LeastFaults;

    /// <summary>How many of a pair's well-known words lack a counterpart; 0 if any has one that other pairs bear out.</summary>
    private static int CountFaults(Side side, Word[] words, int pair)
    {
        int faults = 0;
        foreach (int word in side.Text[pair])
        {
            if (words[word].Need is Need.None or Need.Unknown || side.Uses(word) < CounterpartLearner.LeastUses)
                continue;
            int mostUses = 0;
            foreach (int other in side.Other.Text[pair])
                mostUses = Math.Max(mostUses, words[word].Counterparts.AsSpan().BinarySearch(other) >= 0 ? side.Other.Uses(other) : 0);
            if (mostUses > 1)
                return 0;
            faults += mostUses == 0 ? 1 : 0;
        }

        return faults;
    }
}
