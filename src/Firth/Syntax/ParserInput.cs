using Firth.Formats;
using Firth.Text;

namespace Firth.Syntax;

/// <summary>Makes sentences for a parser to annotate, from CoNLL-U or from plain text.</summary>
internal static class ParserInput
{
    /// <summary>
    /// Reads the lines once, as CoNLL-U if they look like it, and otherwise as one sentence each. A sentence's id is then its
    /// line number, since CoNLL-U has no way to write an empty line.
    /// </summary>
    public static IEnumerable<ConlluSentence> Read(IEnumerable<string> lines, string name, Tokenizer tokenizer)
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
            : start.Concat(Rest()).Select((line, index) => FromText(line, index + 1, tokenizer)).Where(sentence => sentence.Words.Count > 0);
        foreach (ConlluSentence sentence in sentences)
            yield return sentence;

        IEnumerable<string> Rest()
        {
            while (reader.MoveNext())
                yield return reader.Current;
        }
    }

    public static ConlluSentence FromText(string text, int id, Tokenizer tokenizer)
    {
        Token[] tokens = tokenizer.Tokenize(text);
        text = WithoutBreaks(text);
        IEnumerable<ConlluWord> words = tokens.Select((token, index) => new ConlluWord(text.Substring(token.Start, token.Length))
        {
            Miscellany = index + 1 < tokens.Length && tokens[index + 1].Start == token.End ? "SpaceAfter=No" : ConlluWord.Absent,
        });
        return new([.. words]) { OtherLines = [new(0, FormattableString.Invariant($"# sent_id = {id}")), new(0, $"# text = {text.Trim()}")] };
    }

    // Other readers would take these characters for the end of a column or of a line.
    private static string WithoutBreaks(string text) => string.Create(text.Length, text, static (result, text) =>
    {
        for (int index = 0; index < result.Length; index++)
            result[index] = text[index] is (>= '\t' and <= '\r') or '\u0085' or '\u2028' or '\u2029' ? ' ' : text[index];
    });
}
