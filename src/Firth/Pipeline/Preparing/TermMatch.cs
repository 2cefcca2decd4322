using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Pipeline.Preparing;

/// <summary>A glossary term among a text's words.</summary>
/// <param name="Start">Its first word.</param>
/// <param name="End">The position after its last.</param>
/// <param name="Allowed">The ways in which it may be translated, the preferred one first. With none, any but the forbidden will do.</param>
/// <param name="Forbidden">Those in which it must not be.</param>
internal sealed record TermMatch(int Start, int End, TermRendering[] Allowed, TermRendering[] Forbidden)
{
    /// <summary>Whether the text has it in another form than the glossary does.</summary>
    public bool IsInflected { get; init; }

    public IEnumerable<string> Translations => Allowed.Select(one => one.Text);

    /// <summary>Whether a finished translation has one of the allowed translations and none of the forbidden, in any case.</summary>
    public bool IsIn(string translation, TextPipeline text)
    {
        string[] words = text.Target.Words(translation);
        return (Allowed is [] || Allowed.Any(Holds)) && !Forbidden.Any(Holds);

        bool Holds(TermRendering one) =>
            Characters.IsUnspaced(one.Text) ? translation.Contains(one.Text, StringComparison.OrdinalIgnoreCase) : one.IsIn(words);
    }
}
