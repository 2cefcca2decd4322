using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.StandIns.Derivation;

/// <summary>Derives translations for an unknown word from the model's own dictionary. It has no rule for any language.</summary>
internal sealed class Deriver(KnownWords known, CopyModel copies, Cognates cognates, Compounds compounds, Variants variants)
{
    /// <summary>Anything longer is no word, and some of the work grows with the square of the length.</summary>
    private const int LongestWord = 48;

    private const int MostGuesses = 5;

    // A copied word shows that it was not understood. A wrong guess does not, so a weak one is worse than none.
    private const float LeastConfidence = 0.05f;
    private const float LeastShareOfBest = 0.1f;
    private const float LeastForName = 0.5f;
    private const float HyphenTrust = 0.7f;

    private readonly Analogies _analogies = new(known);

    public KnownWords Known => known;

    public static Deriver Train(AlignedCorpus corpus, Job job)
    {
        var known = KnownWords.Collect(corpus, job);
        int[] words = [.. known.All];

        // The models that read only some of the pairs take the first. The order is the same for every seed.
        new SeededRandom(0).Shuffle(words.AsSpan());
        (string Source, string Target)[] pairs = [.. words
            .Select(word => (Source: known.Source[word], Target: known.BestOf(word)))
            .Where(pair => Math.Max(pair.Source.Length, pair.Target.Length) <= LongestWord && IsWord(pair.Source))];
        (string Source, string Target)[] translated = Array.FindAll(pairs, pair => pair.Source != pair.Target);
        job.Cancellation.ThrowIfCancellationRequested();
        return new(
            known, CopyModel.Train(pairs), Cognates.Train(translated, corpus.Target.Vocabulary),
            Compounds.Train(known, translated), Variants.Collect(known));
    }

    public static Deriver Read(Container file, string name, Vocabulary source, Vocabulary target)
    {
        var known = KnownWords.Read(file, $"{name}/known", source, target);
        return new(
            known, CopyModel.Read(file, $"{name}/copies"), Cognates.Read(file, $"{name}/cognates", target),
            Compounds.Read(file, $"{name}/compounds", known), Variants.Read(file, $"{name}/variants", known));
    }

    public void Write(ContainerWriter file, string name)
    {
        known.Write(file, $"{name}/known");
        copies.Write(file, $"{name}/copies");
        cognates.Write(file, $"{name}/cognates");
        compounds.Write(file, $"{name}/compounds");
        variants.Write(file, $"{name}/variants");
    }

    /// <summary>Whether a translator would more likely copy the word than translate it.</summary>
    public bool IsName(string word, bool hasCapital) => copies.IsCopied(word, hasCapital);

    /// <summary>The word's likeliest translations, best first, or none if it should be copied.</summary>
    /// <param name="word">The word, in lower case.</param>
    /// <param name="hasCapital">Whether it was written with a capital that its place in the sentence does not explain.</param>
    public Guess[] Translate(string word, bool hasCapital)
    {
        // Names from programs, such as max_size and std::vector, are copied.
        if (word.Length > LongestWord || !word.Any(char.IsLetter) || word.AsSpan().ContainsAny('_', ':'))
            return [];

        bool isName = IsName(word, hasCapital);

        // A name may lose or gain an accent, but "Peña" is not the word "pena".
        IEnumerable<Guess> all = variants.ByAccents(word)
            .Where(guess => !isName || Accents.Remove(guess.Text).SequenceEqual(Accents.Remove(word)))
            .Concat(ByHyphens(word, hasCapital));
        if (known.Find(word) is not Vocabulary.Unknown and int seen)
        {
            IEnumerable<Guess> linked = known.TranslationsOf(seen).Scaled(known.TrustIn(seen));
            all = all.Concat(linked.Where(guess => !isName || guess.Confidence > LeastForName));
        }

        if (IsWord(word) && !isName)
            all = all.Concat(ByLetters(word));
        Guess[] guesses = all.Pooled();
        return guesses is [var best, ..] && best.Confidence >= LeastConfidence && best.Text != word
            ? [.. guesses.Take(MostGuesses).Where(guess => guess.Confidence >= LeastShareOfBest * best.Confidence)]
            : [];
    }

    private static bool IsWord(string word) => word.Any(char.IsLetter) && !word.Any(char.IsDigit);

    private List<Guess> ByLetters(string word) => word.Contains('-')
        ? _analogies.Translate(word)
        : [.. _analogies.Translate(word), .. cognates.Translate(word), .. compounds.Translate(word), .. variants.BySlip(word)];

    private IEnumerable<Guess> ByHyphens(string word, bool hasCapital)
    {
        string[] parts = word.Split('-');
        return parts.Length == 1 || parts.Contains("") ? [] : Compounds.Join(parts.Select(TranslatePart), "-").Scaled(HyphenTrust);

        // A short part of a name, like the al of "al-Zarqawi", is some known word only by chance.
        IEnumerable<Guess> TranslatePart(string part) =>
            !IsWord(part) || (part.Length <= 3 && IsName(word, hasCapital)) ? [new(part, 1)]
            : known.Find(part) is not Vocabulary.Unknown and int id ? known.TranslationsOf(id)
            : Translate(part, hasCapital).DefaultIfEmpty(new(part, 1));
    }
}
