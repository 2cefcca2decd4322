using System.Text;
using Firth.Contexts;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Lexicons;

/// <summary>Untranslated text in one language, parsed or not.</summary>
internal sealed class MonolingualText(Corpus words)
{
    /// <summary>With fewer words of text than this, hardly any context is seen twice.</summary>
    public const int LeastWords = 1000;

    private readonly Lazy<Concordance> _concordance = new(() => new(words));

    public MonolingualText(ParsedCorpus parse)
        : this(parse.Words) => Parse = parse;

    public Corpus Words => words;

    public ParsedCorpus? Parse { get; }

    public Vocabulary Vocabulary => words.Vocabulary;

    /// <summary>How often each word id occurs.</summary>
    public int[] Counts { get; } = words.CountWords();

    public Concordance Concordance => _concordance.Value;

    /// <summary>Reads plain text, which a parser may parse, or CoNLL-U.</summary>
    /// <exception cref="InputException">There is too little text to induce anything from, or a tree is malformed.</exception>
    public static MonolingualText Read(IEnumerable<string> content, string side, Tokenizer tokenizer, Parser? parser, Job job)
    {
        NamedLines[] inputs = NamedLines.Behind(content, $"The {side} text");
        (bool IsParsed, NamedLines Input)[] opened = [.. inputs.Select(Open)];
        if (opened.Any(input => input.IsParsed != opened[0].IsParsed))
        {
            throw InputException.In(opened.First(input => !input.IsParsed).Input.Name,
                "this is plain text, but another file of its language is CoNLL-U. Give one kind, or parse this with 'firth parse'.");
        }

        IEnumerable<string> lines = opened.SelectMany(input => input.Input.Lines);
        MonolingualText text = opened[0].IsParsed ? new(ParsedCorpus.From(opened.SelectMany(input => Trees(input.Input))))
            : parser is null ? new(tokenizer.ToCorpus(lines, job))
            : new(ParsedCorpus.Parse(parser, lines, tokenizer, job));
        return text.Words.TokenCount >= LeastWords ? text : throw InputException.In(
            string.Join(", ", inputs.Select(input => input.Name)),
            $"too little text: {text.Words.TokenCount:N0} words. Induction needs {LeastWords:N0}, "
                + "and works well from about a million.");

        static IEnumerable<ConlluSentence> Trees(NamedLines input) => ConlluReader.Read(input.Lines, input.Name, requireTrees: true);
    }

    /// <summary>The log of the word's relative frequency.</summary>
    public float LogShare(int word) => MathF.Log((float)Counts[word] / words.TokenCount);

    /// <summary>Whether it is something to translate, and not punctuation, a number, an address or a placeholder.</summary>
    public bool IsWord(int word) => Vocabulary[word] is var spelling
        && spelling.EnumerateRunes().Any(Rune.IsLetter)
        && !spelling.Any(letter => char.IsDigit(letter) || letter is '{' or '<' or '%' or '/' or '@');

    /// <summary>The word's id, or <see cref="Vocabulary.Unknown"/> if it does not occur.</summary>
    public int Find(string word) => Vocabulary.Find(word) is var id && Counts[id] > 0 ? id : Vocabulary.Unknown;

    /// <summary>The words that occur at least so often, the most frequent first.</summary>
    public IEnumerable<int> FrequentWords(int minimumCount = 1) =>
        Enumerable.Range(0, Counts.Length).Where(word => Counts[word] >= minimumCount).OrderByDescending(word => Counts[word]);

    /// <summary>Tells the format from the first lines without reading them twice, since the input may be a pipe.</summary>
    private static (bool IsParsed, NamedLines Input) Open(NamedLines input)
    {
        IEnumerator<string> rest = input.Lines.GetEnumerator();
        List<string> first = [];
        while (!(first.Count > 0 && ConlluReader.TellsFormat(first[^1])) && rest.MoveNext())
            first.Add(rest.Current);
        return (ConlluReader.Recognises(first), input with { Lines = first.Concat(Remaining()) });

        IEnumerable<string> Remaining()
        {
            using (rest)
            {
                while (rest.MoveNext())
                    yield return rest.Current;
            }
        }
    }
}
