using System.Runtime.CompilerServices;

namespace Firth.Alignment.Joint;

/// <summary>The ways in which words are grouped. Each level backs off to the next.</summary>
internal static class Level
{
    public const int Word = 0;
    public const int LongStem = 1;
    public const int ShortStem = 2;
    public const int Ending = 3;
    public const int Count = 4;

    /// <summary>What a word without its accents has in common with the rest of its class.</summary>
    public static ReadOnlySpan<char> Key(ReadOnlySpan<char> word, int level) => level switch
    {
        LongStem => Spelling.Stem(Bare(word), 5),
        ShortStem => Spelling.Stem(Bare(word), 3),
        _ => Spelling.Ending(word, 2),
    };

    // Prepared text often leaves the full stop on an abbreviation and the apostrophe on a clitic.
    private static ReadOnlySpan<char> Bare(ReadOnlySpan<char> word) => word.TrimEnd(".'’") is [_, ..] bare ? bare : word;
}

[InlineArray(Level.Count)]
internal struct ByLevel<T>
{
    private T _first;
}

/// <summary>How a word behaves in its own language.</summary>
/// <param name="Frequency">Its share of all tokens.</param>
/// <param name="Lean">Up to 1 for a function word that belongs to the word after it, such as an article.</param>
/// <param name="Context">Its rank, if it is common enough to have jump weights of its own, or 0.</param>
internal readonly record struct Habits(float Frequency, float Lean, int Context)
{
    public bool IsCommon => Context != 0;
}

/// <summary>All that the joint model asks of a word, whether or not training saw it.</summary>
internal struct Word
{
    public Spelling Spelling;
    public Habits Habits;

    /// <summary>Its class at each level, which is 0 if training saw none like it.</summary>
    public ByLevel<int> Classes;

    /// <summary>One over each class's chance to be drawn as a new translation of some word.</summary>
    public ByLevel<float> Rarities;
}
