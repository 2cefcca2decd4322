using System.Text;
using Firth.Documents;
using Firth.Engine;

namespace Firth.Server.Service;

/// <summary>The kinds of <see cref="Markup"/> that several protocols have.</summary>
internal static class Markups
{
    public static Draft Plain(Translator translator, string text, CancellationToken cancellation)
    {
        Translation translation = translator.Translate(text, cancellation);
        return new(translation.Text, translation);
    }

    public static Draft Html(Translator translator, string html, CancellationToken cancellation)
    {
        // The byte-order mark overrules any encoding that the page declares.
        using MemoryStream input = new(Encoding.UTF8.GetBytes('\uFEFF' + html)), output = new();
        translator.TranslateDocument(input, output, "the text", new() { Format = DocumentFormat.Html }, cancellation: cancellation);
        return new(Encoding.UTF8.GetString(output.ToArray()).TrimStart('\uFEFF'));
    }
}
