using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.StandIns.Derivation;

/// <summary>The source words that have a translation, with their frequencies, searchable from either side.</summary>
internal sealed class KnownWords(
    Vocabulary source, Vocabulary target, WordGlosses translations, FlatArray<int> counts, WordList byStart, WordList byEnd)
{
    public Vocabulary Source => source;

    public WordGlosses Translations => translations;

    public ReadOnlySpan<int> All => byStart.Words;

    public static KnownWords Collect(AlignedCorpus corpus, Job job)
    {
        Vocabulary source = corpus.Source.Vocabulary;
        var translations = WordGlosses.Collect(corpus, job);
        int[] words = [.. Enumerable.Range(0, source.Count).Where(word => !translations[word].IsEmpty)];
        return new(
            source, corpus.Target.Vocabulary, translations, corpus.Source.CountWords(),
            WordList.Sort(source, Side.Start, words), WordList.Sort(source, Side.End, words));
    }

    public static KnownWords Read(Container file, string name, Vocabulary source, Vocabulary target) => new(
        source, target, WordGlosses.Read(file, $"{name}/translations"), file.Get<int>($"{name}/counts"),
        WordList.Read(file, $"{name}/by-start", source, Side.Start), WordList.Read(file, $"{name}/by-end", source, Side.End));

    public void Write(ContainerWriter file, string name)
    {
        translations.Write(file, $"{name}/translations");
        file.Add($"{name}/counts", counts);
        byStart.Write(file, $"{name}/by-start");
        byEnd.Write(file, $"{name}/by-end");
    }

    public ReadOnlySpan<char> Spelling(int word) => source.Spelling(word);

    public int CountOf(int word) => counts[word];

    /// <summary>How far to trust a word's translations, from 0 to 1. Those of a word that was seen once are often wrong.</summary>
    public float TrustIn(int word) => counts[word] / (counts[word] + 0.5f);

    /// <summary>The word's id, or <see cref="Vocabulary.Unknown"/> if it has no translation.</summary>
    public int Find(ReadOnlySpan<char> word) => source.Find(word) is int id && !translations[id].IsEmpty ? id : Vocabulary.Unknown;

    /// <summary>The words that have these letters at one side.</summary>
    public ReadOnlySpan<int> With(ReadOnlySpan<char> letters, Side side) => (side == Side.Start ? byStart : byEnd).With(letters);

    /// <summary>A word's translations, best first.</summary>
    public Guess[] TranslationsOf(int word) =>
        Array.ConvertAll(translations[word].ToArray(), entry => new Guess(new(translations.Text(entry.Id)), entry.Weight));

    /// <summary>A known word's best translation.</summary>
    public string BestOf(int word) => new(translations.Text(translations[word][0].Id));

    /// <summary>Whether each word of a text has been seen in the target language.</summary>
    public bool IsAttested(ReadOnlySpan<char> text)
    {
        foreach (Range word in text.Split(' '))
        {
            if (target.Find(text[word]) == Vocabulary.Unknown)
                return false;
        }

        return true;
    }
}
