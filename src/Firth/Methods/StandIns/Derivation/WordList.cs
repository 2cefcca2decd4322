using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.StandIns.Derivation;

/// <summary>One end of a word.</summary>
internal enum Side
{
    Start,
    End,
}

/// <summary>Words sorted by their letters as read from one side, so that those which share letters there are neighbours.</summary>
internal sealed class WordList(Vocabulary vocabulary, Side side, FlatArray<int> words)
{
    public ReadOnlySpan<int> Words => words.Span;

    public static WordList Sort(Vocabulary vocabulary, Side side, IEnumerable<int> words)
    {
        int[] sorted = [.. words];
        string[] keys = Array.ConvertAll(sorted, word => side == Side.Start ? vocabulary[word] : Reversed(vocabulary.Spelling(word)));
        Array.Sort(keys, sorted, StringComparer.Ordinal);
        return new(vocabulary, side, sorted);
    }

    public static WordList Read(Container file, string name, Vocabulary vocabulary, Side side) =>
        new(vocabulary, side, file.Get<int>(name));

    public void Write(ContainerWriter file, string name) => file.Add(name, words);

    /// <summary>The words that start, or end, with these letters.</summary>
    public ReadOnlySpan<int> With(ReadOnlySpan<char> letters)
    {
        Range range = 0..words.Length;
        for (int depth = 0; depth < letters.Length; depth++)
            range = Narrow(range, depth, (char)LetterAt(letters, depth));
        return Words[range];
    }

    /// <summary>Of a run of words that share <paramref name="depth"/> letters, those whose next letter is the given one.</summary>
    public Range Narrow(Range range, int depth, char letter)
    {
        int start = FirstFrom(range.Start.Value, range.End.Value, depth, letter);
        return start..FirstFrom(start, range.End.Value, depth, letter + 1);
    }

    private static string Reversed(ReadOnlySpan<char> word) => string.Create(word.Length, word, static (reversed, word) =>
    {
        word.CopyTo(reversed);
        reversed.Reverse();
    });

    private int FirstFrom(int low, int high, int depth, int letter)
    {
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = LetterAt(vocabulary.Spelling(words[middle]), depth) < letter ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private int LetterAt(ReadOnlySpan<char> word, int depth) =>
        depth >= word.Length ? -1 : word[side == Side.Start ? depth : word.Length - 1 - depth];
}
