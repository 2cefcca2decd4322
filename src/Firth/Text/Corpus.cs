using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Text;

/// <summary>Sentences of one language as word ids, without sentence markers.</summary>
internal sealed class Corpus(Vocabulary vocabulary, Jagged<int> sentences)
{
    public Vocabulary Vocabulary { get; } = vocabulary;

    public Jagged<int> Sentences { get; } = sentences;

    public int Count => Sentences.Count;

    public int TokenCount => Sentences.Items.Length;

    public IEnumerable<string[]> Spelled => Enumerable.Range(0, Count).Select(sentence => Vocabulary.Spell(Sentences[sentence]));

    public ReadOnlySpan<int> this[int sentence] => Sentences[sentence];

    public static Corpus FromWords(IEnumerable<IEnumerable<string>> sentences, Vocabulary? known = null)
    {
        var builder = new Builder(known);
        foreach (IEnumerable<string> sentence in sentences)
            builder.Add(sentence);
        return builder.Build();
    }

    public static Corpus Read(Container file, string name) =>
        new(Vocabulary.Read(file, $"{name}/vocabulary"), Jagged<int>.Read(file, name));

    public void Write(ContainerWriter file, string name)
    {
        Vocabulary.Write(file, $"{name}/vocabulary");
        Sentences.Write(file, name);
    }

    /// <summary>How often each id occurs.</summary>
    public int[] CountWords()
    {
        int[] counts = new int[Vocabulary.Count];
        foreach (int word in Sentences.Items.Span)
            counts[word]++;
        return counts;
    }

    public Corpus Subset(IEnumerable<int> sentences) => new(Vocabulary, Sentences.Subset(sentences));

    /// <param name="known">Words that keep their ids; new words follow them.</param>
    internal sealed class Builder(Vocabulary? known = null)
    {
        private readonly Vocabulary.Builder _vocabulary = new(known);
        private readonly Jagged<int>.Builder _sentences = new();
        private readonly Arena<int> _current = new();

        public int Count => _sentences.Count;

        public void Add(IEnumerable<string> sentence)
        {
            foreach (string word in sentence)
                AddWord(word);
            EndSentence();
        }

        public void AddWord(ReadOnlySpan<char> word) => _current.Add(_vocabulary.Add(word));

        public void EndSentence()
        {
            _sentences.Add(_current.Span);
            _current.Clear();
        }

        public Corpus Build() => new(_vocabulary.Build(), _sentences.Build());
    }
}
