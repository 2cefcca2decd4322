using Firth.Infrastructure;
using Firth.LanguageModels.Clustering;
using Firth.Storage;
using Firth.Text;

namespace Firth.LanguageModels;

/// <summary>
/// A class for every word of a vocabulary, such that words of a class have like neighbours. Classes are numbered from
/// <see cref="Vocabulary.FirstWord"/> and each marker is its own class, so a text of classes is a text like any other.
/// </summary>
internal sealed class WordClasses
{
    /// <summary>Time and memory grow with the square of the number of classes.</summary>
    public const int MostClasses = 4096;

    private const string Stage = "Inducing word classes";

    // Rarer words would only fit their one or two contexts, so they take no part in the exchange.
    private const int LeastCount = 3;
    private const int MostPasses = 20;

    // The exchange ends once a pass moves fewer than one word in this many.
    private const int Settled = 200;

    private readonly FlatArray<int> _classes;

    // Endings, and the class that each suggests. The entry for Unknown serves spellings with no known ending.
    private readonly Vocabulary _endings;
    private readonly FlatArray<int> _guesses;

    private WordClasses(FlatArray<int> classes, Vocabulary endings, FlatArray<int> guesses, int count) =>
        (_classes, _endings, _guesses, Count) = (classes, endings, guesses, count);

    /// <summary>The number of class ids, markers included: the vocabulary size of a text of classes.</summary>
    public int Count { get; }

    /// <summary>The word's class, or <see cref="Vocabulary.Unknown"/> for an id outside the vocabulary.</summary>
    public int this[int word] => (uint)word < (uint)_classes.Length ? _classes[word] : Vocabulary.Unknown;

    /// <summary>Sorts the words into <paramref name="classCount"/> classes, or fewer if there are fewer words.</summary>
    public static WordClasses Induce(Corpus corpus, int classCount, Job job)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(classCount, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(classCount, MostClasses);
        job.Report(Stage);
        int[] counts = corpus.CountWords();
        int[] ranked = [.. Enumerable.Range(0, counts.Length).Skip(Vocabulary.FirstWord).OrderByDescending(word => counts[word])];
        classCount = Math.Clamp(ranked.Count(word => counts[word] > 0), 1, classCount);
        int[] frequent = [.. ranked.TakeWhile((word, rank) => counts[word] >= LeastCount || rank < classCount)];

        var exchange = new Exchange(corpus, classCount, job);
        Cluster(exchange, frequent, classCount, job);

        var endings = new EndingModel(corpus.Vocabulary, frequent, exchange.ClassOf, classCount);
        foreach (int word in ranked.AsSpan(frequent.Length))
            exchange.Improve(word, endings.LogProbabilities(corpus.Vocabulary.Spelling(word)));
        job.Report(Stage, 1);

        int[] classes = [.. Enumerable.Range(0, counts.Length)];
        foreach (int word in ranked)
            classes[word] = IdOf(exchange.ClassOf(word));
        return new(classes, endings.Endings, endings.LikeliestClasses().Select(IdOf).ToArray(), IdOf(classCount));

        static int IdOf(int @class) => Vocabulary.FirstWord + @class;
    }

    public static WordClasses Read(Container file, string name) => new(
        file.Get<int>($"{name}/classes"),
        Vocabulary.Read(file, $"{name}/endings"),
        file.Get<int>($"{name}/guesses"),
        file.Get<int>($"{name}/count")[0]);

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/classes", _classes);
        _endings.Write(file, $"{name}/endings");
        file.Add($"{name}/guesses", _guesses);
        file.Add<int>($"{name}/count", [Count]);
    }

    /// <summary>The likeliest class of a word that is not in the vocabulary, judged by its ending. Never a marker.</summary>
    public int Guess(ReadOnlySpan<char> spelling) => _guesses[EndingModel.LongestEnding(_endings, spelling)];

    /// <summary>The sentences with each word replaced by its class.</summary>
    public Jagged<int> Map(Jagged<int> sentences)
    {
        int[] classes = sentences.Items.Span.ToArray();
        foreach (ref int word in classes.AsSpan())
            word = this[word];
        return new(classes, sentences.Starts);
    }

    private static void Cluster(Exchange exchange, int[] words, int classCount, Job job)
    {
        // The most frequent words each found a class. The first pass places the others.
        for (int rank = 0; rank < Math.Min(classCount, words.Length); rank++)
            exchange.Place(words[rank], rank);

        for (int pass = 0; pass < MostPasses; pass++)
        {
            job.Report(Stage, (double)pass / MostPasses);
            if (words.Count(word => exchange.Improve(word)) <= words.Length / Settled)
                break;
        }
    }
}
