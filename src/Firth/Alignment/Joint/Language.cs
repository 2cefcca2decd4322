using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Joint;

/// <summary>What is known of one language before any link is made: its words' classes, frequencies and habits.</summary>
internal sealed class Language
{
    /// <summary>The commonest words have a jump context each, and all the rest share one.</summary>
    public const int Contexts = 128;

    private readonly Vocabulary[] _classes;
    private readonly FlatArray<float>[] _rarities;
    private readonly FlatArray<Habits> _habits;

    private Language(Vocabulary[] classes, FlatArray<float>[] rarities, FlatArray<Habits> habits) =>
        (_classes, _rarities, _habits) = (classes, rarities, habits);

    public Vocabulary Words => _classes[Level.Word];

    public static Language Of(Corpus corpus)
    {
        Vocabulary words = corpus.Vocabulary;
        int[] counts = corpus.CountWords();

        // A new translation is likelier to be a rare word than a token picked at random is, so frequencies are flattened.
        float[] weights = [.. counts.Select(count => MathF.Sqrt(count))];
        float total = 1 + (float)weights.Sum(weight => (double)weight);
        var classes = new Vocabulary[Level.Count];
        var rarities = new FlatArray<float>[Level.Count];
        for (int level = 0; level < Level.Count; level++)
        {
            (classes[level], float[] classWeights) = level == Level.Word ? (words, weights) : Group(words, weights, level);
            rarities[level] = Array.ConvertAll(classWeights, weight => total / Math.Max(1, weight));
        }

        return new(classes, rarities, FindHabits(corpus, counts));
    }

    public static Language Read(Container file, string name, Vocabulary words) => new(
        [words, .. Enumerable.Range(1, Level.Count - 1).Select(level => Vocabulary.Read(file, $"{name}/classes{level}"))],
        [.. Enumerable.Range(0, Level.Count).Select(level => file.Get<float>($"{name}/rarities{level}"))],
        file.Get<Habits>($"{name}/habits"));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/habits", _habits);
        for (int level = 0; level < Level.Count; level++)
        {
            file.Add($"{name}/rarities{level}", _rarities[level]);
            if (level != Level.Word)
                _classes[level].Write(file, $"{name}/classes{level}");
        }
    }

    public int ClassCount(int level) => _rarities[level].Length;

    public Word Describe(ReadOnlySpan<char> text)
    {
        // A stored vocabulary may have gained words since training.
        int id = _classes[Level.Word].Find(text);
        id = id < _habits.Length ? id : Vocabulary.Unknown;
        ReadOnlySpan<char> plain = Accents.Remove(text);
        var word = new Word { Spelling = new(plain), Habits = _habits[id] };
        for (int level = 0; level < Level.Count; level++)
        {
            word.Classes[level] = level == Level.Word ? id : _classes[level].Find(Level.Key(plain, level));
            word.Rarities[level] = _rarities[level][word.Classes[level]];
        }

        return word;
    }

    private static (Vocabulary Classes, float[] Weights) Group(Vocabulary words, float[] weights, int level)
    {
        var classes = new Vocabulary.Builder();
        float[] sums = new float[words.Count];
        for (int word = Vocabulary.FirstWord; word < words.Count; word++)
            sums[classes.Add(Level.Key(Accents.Remove(words.Spelling(word)), level))] += weights[word];
        return (classes.Build(), sums[..classes.Count]);
    }

    private static Habits[] FindHabits(Corpus corpus, int[] counts)
    {
        var edges = new ClauseEdges(corpus);
        float tokens = corpus.TokenCount + 1;
        Habits[] habits = [.. counts.Select((count, word) => new Habits(Math.Max(1, count) / tokens, edges.Lean(word), 0))];
        IEnumerable<int> common =
            Enumerable.Range(0, counts.Length).Where(word => counts[word] > 0).OrderByDescending(word => counts[word]);
        foreach ((int rank, int word) in common.Take(Contexts - 1).Index())
            habits[word] = habits[word] with { Context = rank + 1 };
        return habits;
    }
}
