using Firth.Formats;
using Firth.Infrastructure;

namespace Firth.Tests.Lexicons;

/// <summary>
/// Two made-up languages with one grammar, in which each word is followed by one of a few others. Word i of one translates
/// word i of the other, and their spellings have nothing in common.
/// </summary>
internal static class TwinLanguages
{
    public const int Words = 120;

    public static string Source(int word) => Spell(word, stream: 1);

    public static string Target(int word) => Spell(word, stream: 2);

    public static DictionaryEntry[] Dictionary(int first, int count) =>
        [.. Enumerable.Range(first, count).Select(word => new DictionaryEntry(Source(word), Target(word)))];

    /// <summary>The same seed gives the same sentences in either language.</summary>
    public static string[] Lines(Func<int, string> spell, int seed, int sentences = 600) =>
        [.. Sentences(seed).Take(sentences).Select(sentence => string.Join(' ', sentence.Select(spell)))];

    public static IEnumerable<int[]> Sentences(int seed)
    {
        for (var random = new SeededRandom(seed); ;)
        {
            int[] sentence = new int[8];
            sentence[0] = random.Next(Words);
            for (int place = 1; place < sentence.Length; place++)
                sentence[place] = Successor(sentence[place - 1], random.Next(4));
            yield return sentence;
        }
    }

    private static int Successor(int word, int choice) =>
        choice == 0 ? (word + 37) % Words : new SeededRandom(word, 10 + choice).Next(Words);

    private static string Spell(int word, int stream)
    {
        var random = new SeededRandom(word, stream);
        return string.Concat(Enumerable.Range(0, 6).Select(_ => (char)('a' + random.Next(26))));
    }
}
