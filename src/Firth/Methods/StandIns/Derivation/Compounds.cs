using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.StandIns.Derivation;

/// <summary>
/// Translates a word that is known words run together, part by part. It takes the split with few, long and frequent
/// parts. How far to trust a split is measured on the known words that can be split, so a language that has few
/// compounds, and splits only by chance, gets next to no confidence.
/// </summary>
/// <param name="known">The known words.</param>
/// <param name="trust">By the shortest part's length, the chance that two parts' translations are in that of the whole.</param>
internal sealed class Compounds(KnownWords known, FlatArray<float> trust)
{
    private const int Lengths = 6;
    private const int MostParts = 3;
    private const int WordsSampled = 3000;
    private const int TranslationsPerPart = 2;
    private const int MostJoined = 4;

    // Letters may join two parts, like the s in "Arbeitsmarkt", if the parts are long enough to be sure of.
    private const int LongestJoint = 2;
    private const int ShortestJoined = 4;

    public static Compounds Train(KnownWords known, IReadOnlyList<(string Source, string Target)> pairs)
    {
        float[] found = new float[Lengths], tried = new float[Lengths];
        foreach ((string source, string target) in pairs.Take(WordsSampled))
        {
            if (Split(known, source) is not { } parts)
                continue;
            int kind = KindOf(known, parts);
            tried[kind]++;
            int confirmed = parts.Count(part => known.TranslationsOf(part).Any(guess => Holds(target, guess.Text)));
            found[kind] += confirmed / (float)parts.Length;
        }

        return new(known, found.Zip(tried, (hits, count) => MathF.Pow(hits / (count + 2), 2)).ToArray());

        static bool Holds(string text, string words) =>
            $" {text.Replace('-', ' ')} ".Contains($" {words} ", StringComparison.Ordinal);
    }

    public static Compounds Read(Container file, string name, KnownWords known) => new(known, file.Get<float>(name));

    public void Write(ContainerWriter file, string name) => file.Add(name, trust);

    public IEnumerable<Guess> Translate(string word) => Split(known, word) is { } parts
        ? Join(parts.Select(part => known.TranslationsOf(part)), " ").Scaled(trust[KindOf(known, parts)])
        : [];

    /// <summary>The likeliest ways to put one translation of each part after the other.</summary>
    public static IEnumerable<Guess> Join(IEnumerable<IEnumerable<Guess>> parts, string separator) => parts.Aggregate((left, right) =>
    {
        IEnumerable<Guess> joined =
            from one in left
            from other in right.Take(TranslationsPerPart)
            select new Guess(one.Text + separator + other.Text, one.Confidence * other.Confidence);
        return joined.Pooled().Take(MostJoined);
    });

    private static int KindOf(KnownWords known, int[] parts) => Math.Min(Lengths, parts.Min(part => known.Spelling(part).Length)) - 1;

    /// <summary>Of the splits into the fewest parts, that with the longest shortest part, and then the most frequent parts.</summary>
    private static int[]? Split(KnownWords known, string word)
    {
        for (int count = 2; count <= MostParts; count++)
        {
            if (Splits(known, word, count).MaxBy(Merit) is { } best)
                return best;
        }

        return null;

        (int, double) Merit(int[] parts) => (KindOf(known, parts), parts.Sum(part => Math.Log(known.CountOf(part))));
    }

    private static IEnumerable<int[]> Splits(KnownWords known, string word, int count)
    {
        for (int length = count == 1 ? word.Length : 1; length <= word.Length - (count - 1); length++)
        {
            int first = known.Find(word.AsSpan(0, length));
            if (first == Vocabulary.Unknown)
                continue;
            if (count == 1)
                yield return [first];
            for (int next = length; count > 1 && next <= length + LongestJoint; next++)
            {
                if (next > length && Math.Min(length, word.Length - next) < ShortestJoined)
                    break;
                foreach (int[] rest in Splits(known, word[next..], count - 1))
                    yield return [first, .. rest];
            }
        }
    }
}
