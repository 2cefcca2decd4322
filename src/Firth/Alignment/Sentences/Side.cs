using System.Globalization;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Sentences;

/// <summary>How a sentence ends.</summary>
internal enum Ending
{
    None,
    Stop,
    Question,
    Exclamation,
    Colon,
    Semicolon,
    Comma,
    Blank,
}

/// <summary>One language's sentences, as they are compared.</summary>
internal sealed class Side
{
    public const int Endings = (int)Ending.Blank + 1;

    private readonly long[] _charactersBefore;
    private readonly int[] _stemOfWord;

    public Side(string[] sentences, Func<string, int> stemOf, Job job)
    {
        Words = Tokenizer.Standard.ToCorpus(sentences, job);
        _stemOfWord = [.. Enumerable.Range(0, Words.Vocabulary.Count).Select(word => stemOf(Words.Vocabulary[word]))];
        Stems = new(Array.ConvertAll(Words.Sentences.Items.Span.ToArray(), StemOf), Words.Sentences.Starts);
        EndingOf = Array.ConvertAll(sentences, FindEnding);
        StartsSmall = Array.ConvertAll(sentences, sentence => char.IsLower(sentence.FirstOrDefault(char.IsLetter)));

        _charactersBefore = new long[sentences.Length + 1];
        foreach ((int index, string sentence) in sentences.Index())
            _charactersBefore[index + 1] = _charactersBefore[index] + 1 + sentence.Count(letter => !char.IsWhiteSpace(letter));
    }

    public int Count => Words.Count;

    public Corpus Words { get; }

    public Jagged<int> Stems { get; }

    public Ending[] EndingOf { get; }

    /// <summary>Whether each starts in lower case.</summary>
    public bool[] StartsSmall { get; }

    public bool IsBlank(int sentence) => EndingOf[sentence] == Ending.Blank;

    public int StemOf(int word) => _stemOfWord[word];

    /// <summary>The length of some neighbouring sentences, white space aside. It is never 0.</summary>
    public long Characters(int first, int count) => _charactersBefore[first + count] - _charactersBefore[first];

    public int[] CountStems(int stems)
    {
        int[] counts = new int[stems];
        foreach (int stem in Stems.Items.Span)
            counts[stem]++;
        return counts;
    }

    private static Ending FindEnding(string sentence) => sentence.LastOrDefault(letter => !Trails(letter)) switch
    {
        _ when string.IsNullOrWhiteSpace(sentence) => Ending.Blank,
        '.' or '…' or '。' or '．' or '।' or '۔' or '።' or '։' or '။' or '។' => Ending.Stop,
        '?' or '？' or '؟' => Ending.Question,
        '!' or '！' => Ending.Exclamation,
        ':' or '：' => Ending.Colon,
        ';' or '；' or '؛' => Ending.Semicolon,
        ',' or '，' or '、' or '،' => Ending.Comma,
        _ => Ending.None,
    };

    private static bool Trails(char letter) => char.IsWhiteSpace(letter) || letter is '"' or '\''
        || char.GetUnicodeCategory(letter)
            is UnicodeCategory.ClosePunctuation or UnicodeCategory.FinalQuotePunctuation or UnicodeCategory.InitialQuotePunctuation;
}
