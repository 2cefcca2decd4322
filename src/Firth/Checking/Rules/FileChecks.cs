using System.Globalization;
using System.Text.RegularExpressions;
using Firth.Documents;
using Firth.Formats;
using Firth.Input;
using Firth.Messages;
using Firth.Text;
using static System.FormattableString;

namespace Firth.Checking;

/// <summary>Checks what only a bilingual file knows: each message's syntax, plural forms, inline codes and room.</summary>
internal static partial class FileChecks
{
    /// <summary>The findings for the pairs of one file, or null if it is no sound bilingual document.</summary>
    public static List<Finding>? Check(string path, IEnumerable<(int Place, SentencePair Pair)> pairs, string from, string to)
    {
        if (DocumentPairs.FormatOf(path) is not { Pairing: Pairing.Bilingual } format)
            return null;
        ILookup<long, (int Place, SentencePair Pair)> byLine = pairs.ToLookup(each => each.Pair.Line);
        try
        {
            using var file = DocumentFile.Read(ByteInput.Open(path), from, to, InputOptions.Default);
            return [.. format.OpenInParts(file).SelectMany(part => part.Units).Where(unit => byLine.Contains(unit.Line)).SelectMany(unit =>
                Check(unit,
                    [.. byLine[unit.Line].Where(each => IsOf(each.Pair, unit, byLine[unit.Line].Count())).Select(each => each.Place)]))];
        }
        catch (InputException)
        {
            // The reader of pairs has reported its faults, and read around them.
            return null;
        }
    }

    /// <summary>Where a whole file is one line, the text tells its pairs apart.</summary>
    private static bool IsOf(SentencePair pair, Unit unit, int onItsLine) => onItsLine <= unit.Targets.Length
        || UnitPairs.Of(unit, unit.Targets).Any(own => Letters(own.Target) == Letters(pair.Target));

    private static string Letters(string text) => string.Concat(CodePlaceholders.Pattern().Replace(text, "").Where(char.IsLetter));

    private static IEnumerable<Finding> Check(Unit unit, int[] places)
    {
        if (places is [] || unit.State is UnitState.Unreviewed or UnitState.Locked)
            yield break;
        int filled = unit.Targets.Count(target => target.Text != "");
        if (unit.Sources.Length > 1 ? filled != unit.Sources.Length : filled > 1)
            yield return Report(places[0], FindingKind.Plural, 0.95,
                Invariant($"It has {filled} plural forms, and needs {unit.Sources.Length}."));

        foreach ((int form, Segment target) in unit.Targets.Take(unit.Sources.Length).Index().Where(each => each.Item.Text != ""))
        {
            (Passage source, int place) = (unit.Sources[form], places[Math.Min(form, places.Length - 1)]);
            if (!unit.Accepts(form, target, isApproved: true))
                yield return FormChecks.OfPlaceholders(place, source.Segment, target, source.Dialect, score: 0.98);
            if (FormChecks.Differences(place, FindingKind.Tag, 0.85, "inline codes", Codes(source.Segment), Codes(target)) is { } codes)
                yield return codes;
            int length = new StringInfo(target.WithMarkup(_ => "").Text).LengthInTextElements;
            if (length > unit.MostCharacters)
                yield return Report(place, FindingKind.Length, 0.65,
                    Invariant($"It has {length} characters, and room for {unit.MostCharacters}."));
        }

        static Finding Report(int place, FindingKind kind, double score, string message) =>
            new() { Pair = place, Kind = kind, Score = score, Message = message };
    }

    /// <summary>Each code by its element and id. A reviser's marks are no codes of the text.</summary>
    private static string[] Codes(Segment text) =>
    [
        .. text.Codes.Where(code => code.IsNative && code.Role != CodeRole.Closing).Select(code => Element().Match(code.Spelling))
            .Where(element => element.Success && element.Groups["name"].Value is not ("mrk" or "sm" or "em"))
            .Select(element => $"<{element.Groups["name"]}{element.Groups["id"].Value.Replace('\'', '"')}>"),
    ];

    [GeneratedRegex("""\A<(?<name>[\w:]+)([^>]*?(?<id>\sid=("[^"]*"|'[^']*')))?""")]
    private static partial Regex Element();
}
