using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.StandIns.Derivation;

/// <summary>Finds the known word that an unknown one is another spelling of: with other accents, or one slip away.</summary>
/// <param name="known">The known words.</param>
/// <param name="plainHashes">For those that have accents, the hashes of their spellings without, sorted.</param>
/// <param name="accented">Those words, in the same order.</param>
internal sealed class Variants(KnownWords known, FlatArray<ulong> plainHashes, FlatArray<int> accented)
{
    private const float AccentTrust = 0.7f;
    private const float SlipTrust = 0.15f;

    // Among shorter words, one letter makes another word.
    private const int ShortestSlipped = 7;

    public static Variants Collect(KnownWords known)
    {
        (ulong Hash, int Word)[] entries =
        [
            .. from word in known.All.ToArray()
               let plain = Hash.Of(Accents.Remove(known.Spelling(word)))
               where plain != Hash.Of(known.Spelling(word))
               orderby plain, known.CountOf(word) descending
               select (plain, word),
        ];
        entries = [.. entries.DistinctBy(entry => entry.Hash)];
        return new(known, Array.ConvertAll(entries, entry => entry.Hash), Array.ConvertAll(entries, entry => entry.Word));
    }

    public static Variants Read(Container file, string name, KnownWords known) =>
        new(known, file.Get<ulong>($"{name}/hashes"), file.Get<int>($"{name}/words"));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/hashes", plainHashes);
        file.Add($"{name}/words", accented);
    }

    /// <summary>The translations of the known words that differ only in accents.</summary>
    public IEnumerable<Guess> ByAccents(string word)
    {
        ReadOnlySpan<char> plain = Accents.Remove(word);
        int found = plainHashes.Span.BinarySearch(Hash.Of(plain));
        int[] variants = [known.Find(plain), found < 0 ? Vocabulary.Unknown : accented[found]];
        return variants.SelectMany(variant => known.TranslationsOf(variant)).Scaled(AccentTrust);
    }

    /// <summary>The translations of the most frequent word from which this one differs by one letter, or by two that swapped.</summary>
    public IEnumerable<Guess> BySlip(string word)
    {
        if (word.Length < ShortestSlipped)
            return [];

        // The slip lies in one half, or at the letter between them.
        int half = (word.Length - 1) / 2, best = Vocabulary.Unknown;
        foreach (Side side in (Side[])[Side.Start, Side.End])
        {
            ReadOnlySpan<char> intact = side == Side.Start ? word.AsSpan(0, half) : word.AsSpan()[^half..];
            foreach (int other in known.With(intact, side))
            {
                if (known.CountOf(other) > known.CountOf(best) && IsOneSlipApart(word, known.Spelling(other)))
                    best = other;
            }
        }

        return known.TranslationsOf(best).Scaled(SlipTrust * known.TrustIn(best));
    }

    private static bool IsOneSlipApart(ReadOnlySpan<char> one, ReadOnlySpan<char> other)
    {
        // Typists seldom miss a first letter, and another one makes another word: articles, particles.
        if (Math.Abs(one.Length - other.Length) > 1 || one[0] != other[0])
            return false;
        int shared = one.CommonPrefixLength(other);
        one = one[shared..];
        other = other[shared..];
        while (!one.IsEmpty && !other.IsEmpty && one[^1] == other[^1])
        {
            one = one[..^1];
            other = other[..^1];
        }

        return Math.Max(one.Length, other.Length) == 1 || (one is [var a, var b] && other is [var c, var d] && (a, b) == (d, c));
    }
}
