using System.Text.RegularExpressions;
using Firth.Engine;
using Firth.Server.Service;

namespace Firth.Server.Protocols.OpusCat;

/// <summary>The spaced words that stand for tags in Trados's requests, and that it fills in again if they come back.</summary>
internal static partial class TagWords
{
    private const string Opening = "TAGPAIRSTART";
    private const string Closing = "TAGPAIREND";

    /// <inheritdoc cref="Markup"/>
    public static Draft Translate(Translator translator, string text, CancellationToken cancellation)
    {
        if (!TagWord().IsMatch(text))
            return Markups.Plain(translator, text, cancellation);

        var masked = new MaskedText(text);
        foreach (string part in TagWord().Split(text))
        {
            if (!TagWord().IsMatch(part))
                masked.Text(part);
            else if (part.Trim() == Opening)
                masked.Open($" {Opening} ");
            else if (part.Trim() == Closing)
                masked.Close($" {Closing} ");
            else
                masked.Placeholder($" {part} ");
        }

        return new(Spaces().Replace(masked.Translate(translator, words => words, cancellation), " ").Trim(' '));
    }

    // A pair's inner spaces are only there to set its words apart.
    [GeneratedRegex($@"(\b{Opening}\b *| *\b{Closing}\b|\bPLACEHOLDER\b)")]
    private static partial Regex TagWord();

    [GeneratedRegex(" {2,}")]
    private static partial Regex Spaces();
}
