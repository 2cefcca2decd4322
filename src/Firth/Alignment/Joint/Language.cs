using System.Runtime.CompilerServices;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Joint;

/// <summary>A word's id at each level: its own, and then those of ever shorter stems.</summary>
[InlineArray(6)]
internal struct Classes
{
    private int _first;
}

/// <summary>All that the model asks of a word, whether or not it was seen in training.</summary>
internal struct WordForm
{
    public Spelling Spelling;
    public Classes Classes;
    public byte Context;
}

/// <summary>What is known of one language before any link is made: its words' stems and frequencies.</summary>
internal sealed class Language
{
    private static readonly int[] StemLengths = [.. Knob.Get("stems", 53).ToString(System.Globalization.CultureInfo.InvariantCulture).Select(c => c - '0')];
    public static readonly int Levels = StemLengths.Length + 1;
    public static readonly int Contexts = (int)Knob.Get("contexts", 64);
    private static readonly float Flattening = Knob.Get("gamma", 0.5f);

    private readonly Vocabulary[] _classes;
    private readonly FlatArray<byte> _contexts;

    private Language(Vocabulary[] classes, FlatArray<float>[] shares, FlatArray<byte> contexts) =>
        (_classes, Shares, _contexts) = (classes, shares, contexts);

    /// <summary>At each level, each class's chance to be drawn as a new translation of some word.</summary>
    public FlatArray<float>[] Shares { get; }

    public static Language Of(Corpus corpus)
    {
        Vocabulary words = corpus.Vocabulary;
        int[] counts = corpus.CountWords();
        float[] weights = [.. counts.Select(count => MathF.Pow(Math.Max(count, 1), Flattening))];
        float total = (float)weights.Sum(weight => (double)weight);
        float[] wordShares = [.. weights.Select(weight => weight / total)];

        var classes = new Vocabulary[Levels];
        var shares = new FlatArray<float>[Levels];
        (classes[0], shares[0]) = (words, wordShares);
        for (int level = 1; level < Levels; level++)
        {
            var stems = new Vocabulary.Builder();
            float[] stemShares = new float[words.Count];
            wordShares.AsSpan(0, Vocabulary.FirstWord).CopyTo(stemShares);
            for (int word = Vocabulary.FirstWord; word < words.Count; word++)
                stemShares[stems.Add(Spelling.Stem(words.Spelling(word), StemLengths[level - 1]))] += wordShares[word];
            (classes[level], shares[level]) = (stems.Build(), stemShares[..stems.Count]);
        }

        byte[] contexts = new byte[words.Count];
        int context = 0;
        foreach (int word in Enumerable.Range(0, words.Count).Where(word => counts[word] > 0).OrderByDescending(word => counts[word]).Take(Contexts - 1))
            contexts[word] = (byte)++context;
        return new(classes, shares, contexts);
    }

    public static Language Read(Container file, string name, Vocabulary words) => new(
        [words, .. Enumerable.Range(1, Levels - 1).Select(level => Vocabulary.Read(file, $"{name}/stems{level}"))],
        [.. Enumerable.Range(0, Levels).Select(level => file.Get<float>($"{name}/shares{level}"))],
        file.Get<byte>($"{name}/contexts"));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/contexts", _contexts);
        for (int level = 0; level < Levels; level++)
        {
            file.Add($"{name}/shares{level}", Shares[level]);
            if (level > 0)
                _classes[level].Write(file, $"{name}/stems{level}");
        }
    }

    public WordForm Form(ReadOnlySpan<char> word)
    {
        // A stored vocabulary may have gained words since training.
        int id = _classes[0].Find(word);
        id = id < _contexts.Length ? id : Vocabulary.Unknown;
        var form = new WordForm { Spelling = new(word), Context = _contexts[id] };
        form.Classes[0] = id;
        for (int level = 1; level < Levels; level++)
            form.Classes[level] = _classes[level].Find(Spelling.Stem(word, StemLengths[level - 1]));
        return form;
    }

    /// <summary>The form of each word of a vocabulary, by id.</summary>
    public WordForm[] Forms(Vocabulary words) =>
        [.. Enumerable.Range(0, words.Count).Select(word => word < Vocabulary.FirstWord ? default : Form(words.Spelling(word)))];
}
