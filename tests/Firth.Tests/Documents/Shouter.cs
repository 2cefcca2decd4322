using System.Text;
using System.Text.RegularExpressions;
using Firth.Documents;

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

    public DocumentTranslator Translator => new(batch => [.. batch.Select(Answer)], "en", to)
    {
        Input = new() { Progress = Progress },
        IsMemorized = text => text.StartsWith("Known.", StringComparison.Ordinal),
        RecallSeries = _ => Forms,
        WithoutMemory = WithoutMemory is null ? null : () => WithoutMemory.Translator,
    };

    public string Translate(string name, string text) => Encoding.UTF8.GetString(Translate(name, Encoding.UTF8.GetBytes(text)));

    public byte[] Translate(string name, byte[] bytes)
    {
        using var output = new MemoryStream();
        Report = Translator.Translate(new MemoryStream(bytes), output, name);
        return output.ToArray();
    }

    private string Answer(string sentence)
    {
        Asked.Add(sentence);
        return translate?.Invoke(sentence) ?? WordOrMarkup()
            .Replace(sentence, match => match.Value is ['<' or '%' or '{', ..] ? match.Value : match.Value.ToUpperInvariant());
    }

    [GeneratedRegex(@"<[^<>]*>|%\w|\{:?code\w+\}|\w+")]
    private static partial Regex WordOrMarkup();
}
