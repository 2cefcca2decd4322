using System.Globalization;
using Firth.Documents;
using Firth.Engine;
using Firth.Messages;
using static System.FormattableString;

namespace Firth.Server.Editing;

/// <summary>What may be wrong with a translation. One that blocks would break the file, or the program that reads it.</summary>
internal sealed record Remark(string Message, bool Blocks = false);

/// <summary>The checks that are quick enough for every edit.</summary>
internal static class SegmentCheck
{
    public static Remark[] Of(Unit unit, Segment[] forms, Translator translator) =>
        [.. forms.Take(unit.Sources.Length).SelectMany((text, form) => OfForm(unit, form, text, translator)).Distinct()];

    private static IEnumerable<Remark> OfForm(Unit unit, int form, Segment text, Translator translator)
    {
        Passage source = unit.Sources[form];
        if (string.IsNullOrWhiteSpace(text.Text))
        {
            yield return new(unit.Sources.Length > 1 ? "One of the forms is empty." : "The translation is empty.", Blocks: true);
            yield break;
        }

        // The file's own translation may have other codes than its source, and then the file can hold those too.
        bool keepsCodes = text.KeepsNativeCodesOf(source.Segment);
        bool isAsInFile = unit.Targets.ElementAtOrDefault(form) is { Length: > 0 } own && text.KeepsNativeCodesOf(own);
        bool isAccepted = (keepsCodes || isAsInFile) && unit.Accepts(form, text, isApproved: true);
        if (!isAccepted || !keepsCodes || unit.Check is null && !source.Dialect.Agree(source.Segment.Text, text.Text))
            yield return new(DescribeCodes(new(unit, form), text, areNative: !keepsCodes), Blocks: !isAccepted);

        if (unit.MostCharacters is int most && new StringInfo(text.WithMarkup(_ => "").Text).LengthInTextElements is int length
            && length > most)
        {
            yield return new(Invariant($"It has {length} characters, and the limit is {most}."));
        }

        (string plainSource, string plainTarget) = UnitPairs.Of(source, text);
        foreach ((string words, string[] allowed, _) in translator.TermsIn(plainSource, plainTarget).Where(term => !term.IsObeyed))
        {
            yield return new(allowed is []
                ? $"The glossary forbids this translation of “{words}”."
                : $"The glossary translates “{words}” as “{string.Join("” or “", allowed)}”.");
        }
    }

    private static string DescribeCodes(Palette palette, Segment text, bool areNative)
    {
        (List<string> missing, List<string> extra) = (Chips(palette.Source()), []);
        extra.AddRange(Chips(palette.Split(text)).Where(chip => !missing.Remove(chip)));
        return (missing, extra) switch
        {
            ([], []) => areNative ? "The codes are in an order that the file does not allow." : "The file cannot hold it as it is written.",
            (_, []) => $"Missing: {string.Join(", ", missing)}",
            ([], _) => $"Not in the source: {string.Join(", ", extra)}",
            _ => $"Missing: {string.Join(", ", missing)}. Not in the source: {string.Join(", ", extra)}",
        };

        static List<string> Chips(Piece[] pieces) => [.. pieces.Where(piece => piece.Chip is not null).Select(piece => piece.Text)];
    }
}
