using Firth.Formats;
using Firth.Text;
using static System.FormattableString;

namespace Firth.Syntax;

/// <summary>Makes sentences for a parser to annotate, from CoNLL-U or from plain text.</summary>
internal static class ParserInput
{
    /// <summary>Reads the lines once: as CoNLL-U if they look like it, and otherwise as sentences or as paragraphs.</summary>
    public static IEnumerable<ConlluSentence> Read(IEnumerable<string> lines, string name, Tokenizer tokenizer, bool splitSentences)
    {
        using IEnumerator<string> reader = lines.GetEnumerator();
        List<string> start = [];
        while (reader.MoveNext())
        {
            start.Add(reader.Current);
            if (ConlluReader.TellsFormat(reader.Current))
                break;
        }

        IEnumerable<ConlluSentence> sentences = ConlluReader.Recognises(start)
            ? ConlluReader.Read(start.Concat(Rest()), name)
            : start.Concat(Rest()).SelectMany((line, index) => FromLine(line, index + 1, tokenizer, splitSentences));
        foreach (ConlluSentence sentence in sentences)
            yield return sentence;

        IEnumerable<string> Rest()
        {
            while (reader.MoveNext())
                yield return reader.Current;
        }
    }

    /// <summary>One sentence, with each word as it is written.</summary>
    public static ConlluSentence FromText(string text, Tokenizer tokenizer)
    {
        Token[] tokens = tokenizer.Tokenize(text);
        var words = new ConlluWord[tokens.Length];
        for (int index = 0; index < tokens.Length; index++)
        {
            bool touchesNext = index + 1 < tokens.Length && tokens[index + 1].Start == tokens[index].End;
            words[index] = new(WithoutBreaks(text[tokens[index].Start..tokens[index].End]))
            {
                Miscellany = touchesNext ? ConlluWord.NoSpaceAfter : ConlluWord.Absent,
            };
        }

        return new(words);
    }

    // CoNLL-U has no way to write an empty line, so each sentence's id tells which line it came from.
    private static IEnumerable<ConlluSentence> FromLine(string line, int number, Tokenizer tokenizer, bool splitSentences)
    {
        foreach ((int index, Range range) in (splitSentences ? SentenceSplitter.Split(Tokenizer.Release1.Read(line)) : [Range.All]).Index())
        {
            string text = line[range];
            string id = splitSentences ? Invariant($"{number}-{index + 1}") : Invariant($"{number}");
            ConlluLine[] comments = [new(0, $"# sent_id = {id}"), new(0, $"# text = {WithoutBreaks(text).Trim()}")];
            if (FromText(text, tokenizer) is { Words.Count: > 0 } sentence)
                yield return sentence with { OtherLines = comments };
        }
    }

    // Other readers would take these characters for the end of a column or of a line.
    private static string WithoutBreaks(string text) => string.Create(text.Length, text, static (result, text) =>
    {
        for (int index = 0; index < result.Length; index++)
            result[index] = text[index] is (>= '\t' and <= '\r') or '\u0085' or '\u2028' or '\u2029' ? ' ' : text[index];
    });
}
