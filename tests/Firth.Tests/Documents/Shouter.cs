using System.Text;
using System.Text.RegularExpressions;
using Firth.Documents;
using Firth.Messages;

namespace Firth.Tests.Documents;

/// <summary>Translates documents from English into capitals, and remembers what it was asked.</summary>
internal sealed partial class Shouter(Func<string, string>? translate = null, string to = "es")
{
    public List<string> Asked { get; } = [];

    public RecordedProgress Progress { get; } = new();

    public DocumentReport? Report { get; private set; }

    /// <summary>The translator to fall back on where an approved translation fails a check.</summary>
    public Shouter? WithoutMemory { get; init; }

    /// <summary>The plural forms that the memory has for any entry.</summary>
    public string[]? Forms { get; init; }

    public bool Redrafts { get; init; }

    /// <summary>What it says of each of its drafts.</summary>
    public Provenance? Provenance { get; init; }

    public DocumentTranslator Translator => new(Sentences) { Input = new() { Progress = Progress }, Redrafts = Redrafts };

    private SentenceTranslator Sentences =>
        new((batch, _) => [.. batch.Select(message => new DraftedText(Answer(message), Provenance))], "en", to)
        {
            IsMemorized = text => text.Text.StartsWith("Known.", StringComparison.Ordinal),
            RecallSeries = (_, _) => Forms is null ? null : (Forms, null),
            WithoutMemory = WithoutMemory is null ? null : () => WithoutMemory.Sentences,
        };

    public string Translate(string name, string text) => Encoding.UTF8.GetString(Translate(name, Encoding.UTF8.GetBytes(text)));

    public byte[] Translate(string name, byte[] bytes)
    {
        using var output = new MemoryStream();
        Report = Translator.Translate(new MemoryStream(bytes), output, name);
        return output.ToArray();
    }

    /// <summary>Tests read and write a file's own codes as numbered tags, and those that stand for words in braces.</summary>
    private Segment Answer(Message message)
    {
        Code[] native = [.. message.Segment.Codes.Where(code => code.IsNative && code.Role != CodeRole.Closing)];
        var shown = new Revision(message.Segment);
        foreach (Code code in message.Segment.Codes.Where(code => code.IsNative))
            shown.Replace(code.Start, code.End, Show(code, Array.IndexOf(native, code) + 1));
        Asked.Add(shown.Result.Text);

        if (translate is null)
            return Shout(message.Segment);

        string answer = translate(Asked[^1]);
        var translation = new Revision(new(answer));
        var open = new Stack<Code>();
        foreach (Match tag in native is [] ? [] : (IEnumerable<Match>)Shown().Matches(answer))
        {
            Code? code = tag.Value != "</g>" ? native.ElementAtOrDefault(int.Parse(tag.Groups[1].Value, provider: null) - 1)
                : open.TryPop(out Code? opening) ? message.Segment.Codes[opening.Partner] : null;
            if (code?.Role == CodeRole.Opening)
                open.Push(code);
            translation.Replace(tag.Index, tag.Index + tag.Length, code ?? new Code(CodeRole.Markup, tag.Value) { IsNative = true });
        }
        return message.Dialect.Read(translation.Result);
    }

    private static Segment Shout(Segment sentence)
    {
        var shouted = new Revision(sentence);
        foreach ((int start, int end) in sentence.Runs())
            shouted.Replace(start, end, sentence.Text[start..end].ToUpperInvariant());
        return shouted.Result;
    }

    private static string Show(Code code, int number) => code.Role switch
    {
        CodeRole.Opening => $"<g id=\"{number}\">",
        CodeRole.Closing => "</g>",
        _ when code.IsWord => code.Order == CodeOrder.Free ? $"{{code{number}}}" : $"{{:code{number}}}",
        _ => $"<x id=\"{number}\"/>",
    };

    [GeneratedRegex("""</g>|(?:<[gx] id="|\{:?code)([0-9]+)(?:"/?>|\})""")]
    private static partial Regex Shown();
}
