namespace Firth.Text;

/// <summary>A word and where it stands in the original text.</summary>
/// <param name="Word">The form that models see: normalised and in lower case.</param>
/// <param name="Start">The offset of its first character, in UTF-16 code units.</param>
/// <param name="Length">Its length in the original text.</param>
public readonly record struct Token(string Word, int Start, int Length);

/// <summary>Splits text into tokens. Safe to share between threads.</summary>
internal sealed class Tokenizer
{
    private Tokenizer()
    {
    }

    /// <summary>For prepared text: splits on spaces and tabs only, and folds case.</summary>
    public static Tokenizer Prepared { get; } = new();

    public Token[] Tokenize(string text)
    {
        List<Token> tokens = [];
        foreach (Range range in text.AsSpan().SplitAny(" \t"))
        {
            (int start, int length) = range.GetOffsetAndLength(text.Length);
            if (length > 0)
                tokens.Add(new(text[range].ToLowerInvariant(), start, length));
        }

        return [.. tokens];
    }

    /// <summary>One sentence for each line, empty lines included.</summary>
    public Corpus ToCorpus(IEnumerable<string> lines, Vocabulary? known = null) =>
        Corpus.FromWords(lines.Select(line => Tokenize(line).Select(token => token.Word)), known);
}
