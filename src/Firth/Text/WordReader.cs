using Firth.Infrastructure;
using Firth.Messages;

namespace Firth.Text;

/// <summary>Reads texts of one of a model's languages as training saw them: without tags, and with class words for placeholders.</summary>
internal sealed class WordReader(Tokenizer tokenizer)
{
    public Token[] Tokenize(string text) => TokenizeSegment(tokenizer.Read(text));

    /// <summary>The model words of a text whose codes are known.</summary>
    public Token[] TokenizeSegment(Segment text)
    {
        var buffer = new TokenBuffer(tokenizer, text.Length);
        buffer.AddModelWords(text);
        return buffer.ToTokens();
    }

    public string[] Words(string text) => Array.ConvertAll(Tokenize(text), token => token.Word);

    /// <summary>One sentence for each line.</summary>
    public Corpus ToCorpus(IEnumerable<string> lines, Job job, Vocabulary? known = null) =>
        tokenizer.ToCorpus(lines, job, known, (buffer, line) => buffer.AddModelWords(tokenizer.Read(line)));
}
