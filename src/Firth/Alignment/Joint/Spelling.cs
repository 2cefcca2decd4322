using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Firth.Infrastructure;

namespace Firth.Alignment.Joint;

/// <summary>A word's first sixteen letters, packed so that two words compare in a few instructions.</summary>
internal readonly struct Spelling
{
    private const int Room = 16;

    private readonly Letters _letters;

    // One bit for each pair of neighbouring letters. Words that share few bits need no closer look.
    private readonly ulong _bigrams;
    private readonly int _length, _bigramCount;

    public Spelling(ReadOnlySpan<char> word)
    {
        _length = Math.Min(word.Length, Room);
        word[.._length].CopyTo(_letters);
        for (int index = 0; index < _length; index++)
            _bigrams |= 1UL << (int)(Hash.Mix(((index == 0 ? 0UL : word[index - 1]) << 16) | word[index]) >> 58);
        _bigramCount = BitOperations.PopCount(_bigrams);
    }

    /// <summary>The word's length, in letters of an alphabet.</summary>
    public static int Weight(ReadOnlySpan<char> word)
    {
        int letters = 0;
        foreach (char letter in word)
            letters += Worth(letter);
        return letters;
    }

    /// <summary>The word's beginning, about as telling as so many letters of an alphabet.</summary>
    public static ReadOnlySpan<char> Stem(ReadOnlySpan<char> word, int letters)
    {
        int length = 0;
        for (; length < word.Length && letters > 0; length++)
            letters -= char.IsDigit(word[length]) ? 0 : Worth(word[length]);
        return word[..length];
    }

    /// <summary>The word's end, about as telling as so many letters of an alphabet.</summary>
    public static ReadOnlySpan<char> Ending(ReadOnlySpan<char> word, int letters)
    {
        int start = word.Length;
        for (; start > 0 && letters > 0; start--)
            letters -= Worth(word[start - 1]);
        return word[start..];
    }

    /// <summary>The share of the longer word that the two have in common, in order; or 0 if they are plainly unlike.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Similarity(in Spelling other)
    {
        int shared = BitOperations.PopCount(_bigrams & other._bigrams);
        bool isUnlike = 3 * shared < Math.Max(_bigramCount, other._bigramCount) || shared == 0;
        return isUnlike ? 0 : (float)CommonLetters(other) / Math.Max(_length, other._length);
    }

    // A Chinese character, or a Japanese or Korean syllable, says as much as several letters.
    private static int Worth(char letter) => letter >= '\u2E80' ? 3 : 1;

    // The length of the longest common subsequence, found with one bit for each cell of a column of the usual table.
    private int CommonLetters(in Spelling other)
    {
        var letters = Vector256.Create(MemoryMarshal.Cast<char, ushort>((ReadOnlySpan<char>)_letters));
        uint unmatched = uint.MaxValue;
        foreach (char letter in other._letters[..other._length])
        {
            uint matches = unmatched & Vector256.Equals(letters, Vector256.Create((ushort)letter)).ExtractMostSignificantBits();
            unmatched = (unmatched + matches) | (unmatched - matches);
        }

        return BitOperations.PopCount(~unmatched);
    }

    [InlineArray(Room)]
    private struct Letters
    {
        private char _first;
    }
}
