using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using Firth.Infrastructure;

namespace Firth.Alignment.Joint;

/// <summary>A word's first sixteen letters without their accents, packed so that two words compare in a few instructions.</summary>
internal readonly struct Spelling
{
    private const int Room = 16;

    private readonly Vector256<ushort> _letters;

    public Spelling(ReadOnlySpan<char> word)
    {
        Span<ushort> letters = stackalloc ushort[Room];
        letters.Clear();
        ushort previous = 0;
        foreach (char letter in WithoutAccents(word))
        {
            if (Length == Room)
                break;
            letters[Length++] = letter;
            Bigrams |= 1UL << (int)(Hash.Mix(((ulong)previous << 16) | letter) >> 58);
            previous = letter;
        }

        _letters = Vector256.Create<ushort>(letters);
    }

    public int Length { get; }

    /// <summary>One bit for each pair of neighbouring letters. Words that share few bits need no closer look.</summary>
    public ulong Bigrams { get; }

    /// <summary>The word's beginning, about as telling as so many letters of an alphabet.</summary>
    public static ReadOnlySpan<char> Stem(ReadOnlySpan<char> word, int letters)
    {
        word = WithoutAccents(word);
        int length = 0;
        for (; length < word.Length && letters > 0; length++)
            letters -= char.IsAsciiDigit(word[length]) ? 0 : word[length] >= '\u2E80' ? 3 : 1;
        return word[..length];
    }

    /// <summary>The length of the longest common subsequence, by the bit-parallel method of Crochemore and others (2001).</summary>
    public int CommonLetters(in Spelling other)
    {
        uint unmatched = uint.MaxValue;
        for (int index = 0; index < other.Length; index++)
        {
            ushort letter = Unsafe.Add(ref Unsafe.As<Vector256<ushort>, ushort>(ref Unsafe.AsRef(in other._letters)), index);
            uint matches = unmatched & Vector256.Equals(_letters, Vector256.Create(letter)).ExtractMostSignificantBits();
            unmatched = (unmatched + matches) | (unmatched - matches);
        }

        return BitOperations.PopCount(~unmatched);
    }

    private static ReadOnlySpan<char> WithoutAccents(ReadOnlySpan<char> word)
    {
        if (Ascii.IsValid(word) || word.ContainsAnyInRange('\u0530', '\u1DFF') || word.ContainsAnyInRange('\u2000', '\uFFFF'))
            return word;
        return word.ToString().Normalize(NormalizationForm.FormD)
            .Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark).ToArray();
    }
}
