using System.Runtime.CompilerServices;
using Firth.Infrastructure;
using Firth.Input;

namespace Firth.Syntax;

/// <summary>What features see of a written word, as hashes. All but <see cref="Shape"/> ignore case.</summary>
internal struct Spelling
{
    public const int LongestAffix = 5;

    public ulong Word;

    /// <summary>The runs of capitals, small letters, digits and signs, such as "Xx-0" for "Catch-22".</summary>
    public ulong Shape;

    /// <summary>Item i covers i + 1 characters.</summary>
    public Affixes Prefixes, Suffixes;

    public uint Length;

    public static Spelling[] Of(IReadOnlyList<string> words)
    {
        // A small letter says little in a sentence without capitals, and the reverse, so such sentences have shapes of their own.
        bool hasCapital = words.Any(word => word.Any(char.IsUpper)), hasSmall = words.Any(word => word.Any(char.IsLower));
        ulong casing = (hasCapital ? 1ul : 0) + (hasSmall ? 2ul : 0);

        var spellings = new Spelling[words.Count];
        for (int index = 0; index < spellings.Length; index++)
            spellings[index] = Of(Nfc.Of(words[index]), casing);
        return spellings;
    }

    private static Spelling Of(string word, ulong casing)
    {
        var spelling = new Spelling { Shape = casing, Length = (uint)Math.Min(word.Length, 12) };
        ulong suffix = 0;
        for (int index = 0; index < word.Length; index++)
        {
            spelling.Word = Hash.Extend(spelling.Word, Simplify(word[index]));
            if (index == 0 || KindOf(word[index]) != KindOf(word[index - 1]) || (index == 1 && char.IsUpper(word[1])))
                spelling.Shape = Hash.Extend(spelling.Shape, KindOf(word[index]));
            if (index < LongestAffix)
            {
                spelling.Prefixes[index] = spelling.Word;
                spelling.Suffixes[index] = suffix = Hash.Extend(suffix, Simplify(word[^(index + 1)]));
            }
        }

        return spelling;
    }

    // Treebanks and users' texts seldom agree on quotation marks or on the width of punctuation.
    private static char Simplify(char character) => character switch
    {
        '‘' or '’' => '\'',
        '“' or '”' or '„' or '«' or '»' => '"',
        >= '！' and <= '～' => Simplify((char)(character - '！' + '!')),
        _ => char.IsDigit(character) ? '0' : char.ToLowerInvariant(character),
    };

    private static char KindOf(char character) =>
        char.IsUpper(character) ? 'X' : char.IsLower(character) ? 'x' : char.IsLetter(character) ? 'a' : Simplify(character);

    [InlineArray(LongestAffix)]
    internal struct Affixes
    {
        private ulong _first;
    }
}
