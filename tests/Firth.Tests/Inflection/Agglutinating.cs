using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Tests.Inflection;

/// <summary>An invented language that writes subject, tense and verb as one word, beside one that writes them as three.</summary>
internal static class Agglutinating
{
    private static readonly (string Source, string Target)[] Subjects = [("i", "ni"), ("we", "tu"), ("they", "wa"), ("you", "mu")];
    private static readonly (string Source, string Target)[] Tenses = [("will", "ta"), ("did", "li"), ("do", "na"), ("have", "me")];

    private static readonly (string Source, string Target)[] Verbs = Words(60, seed: 1), Nouns = Words(20, seed: 2);

    /// <summary>Each verb lacks some of its forms.</summary>
    public static SentencePair[] Seen { get; } = [.. All(seen: true)];

    public static SentencePair[] Unseen { get; } = [.. All(seen: false).Where((_, index) => index % 7 == 0)];

    public static SentencePair[] ForTuning { get; } = [.. All(seen: false).Where((_, index) => index % 7 != 0).Take(100)];

    public static SentencePair Reversed(SentencePair pair) => new(pair.Target, pair.Source);

    private static IEnumerable<SentencePair> All(bool seen) =>
        from verb in Enumerable.Range(0, Verbs.Length)
        from form in Enumerable.Range(0, Subjects.Length * Tenses.Length)
        let draw = Hash.Extend((ulong)verb, form)
        where draw % 3 > 0 == seen
        let subject = Subjects[form / Tenses.Length]
        let tense = Tenses[form % Tenses.Length]
        let noun = Nouns[Hash.Bucket(draw, Nouns.Length)]
        select new SentencePair(
            $"{subject.Source} {tense.Source} {Verbs[verb].Source} {noun.Source}",
            $"{subject.Target}{tense.Target}{Verbs[verb].Target} {noun.Target}");

    private static (string, string)[] Words(int count, int seed)
    {
        var random = new SeededRandom(seed);
        return [.. Enumerable.Range(0, count).Select(_ => (Word("bcdfhjrv"), Word("gkpszxqy")))];

        string Word(string consonants) =>
            string.Concat(Enumerable.Range(0, 3).Select(_ => $"{consonants[random.Next(consonants.Length)]}{"aeiou"[random.Next(5)]}"));
    }
}
