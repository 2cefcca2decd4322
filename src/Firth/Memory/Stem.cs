namespace Firth.Memory;

/// <summary>
/// A word's first letters, which its inflected forms and the compounds that start with it tend to share, in any language.
/// </summary>
internal readonly record struct Stem(long Letters)
{
    public const int Length = 4;

    public static Stem Of(ReadOnlySpan<char> word)
    {
        long letters = 0;
        foreach (char letter in word[..Math.Min(word.Length, Length)])
            letters = (letters << 16) | letter;
        return new(letters);
    }

    public override int GetHashCode() => (int)Infrastructure.Hash.Mix((ulong)Letters);
}
