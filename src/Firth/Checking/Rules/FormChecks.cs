using System.Text.RegularExpressions;
using Firth.Languages;
using Firth.Messages;
using Firth.Text;

namespace Firth.Checking;

/// <summary>Compares what a pair's two sides must share whatever their words: numbers, placeholders and tags.</summary>
internal static partial class FormChecks
{
    /// <param name="place">The pair's place in the input.</param>
    /// <param name="pair">The pair.</param>
    /// <param name="checksPlaceholders">False where its file tells their syntax, and so has checked them better.</param>
    public static IEnumerable<Finding> Check(int place, SentencePair pair, bool checksPlaceholders)
    {
        (Segment source, Segment target) = (Dialect.Plain.Read(new(pair.Source)), Dialect.Plain.Read(new(pair.Target)));

        // Without its file's word for it, what looks like a directive may be a date's pattern, or "one file" a plural form.
        if (checksPlaceholders && source.Codes.Length + target.Codes.Length > 0 && !Dialect.Plain.Agree(pair.Source, pair.Target))
            yield return OfPlaceholders(place, source, target, Dialect.Plain, score: 0.65);
        if (Differences(place, FindingKind.Tag, 0.6, "tags", Tags(source), Tags(target)) is { } tags)
            yield return tags;

        (string prose, string translated) = (ProseOf(source), ProseOf(target));
        if (!Numerals.HasDigit(prose) && !Numerals.HasDigit(translated))
            yield break;
        string[] lost = [.. Numerals.Beyond(prose, translated).Select(number => prose[number])];
        string[] added = [.. Numerals.Beyond(translated, prose).Select(number => translated[number])];

        // One that only one side has may be written in words on the other, above all if it is small.
        double score = lost is [_, ..] && added is [_, ..] ? 0.75 : lost.Concat(added).Any(number => number.Length > 2) ? 0.45 : 0.2;
        if (Differences(place, FindingKind.Number, score, "numbers", lost, added) is { } numbers)
            yield return numbers;
    }

    public static Finding OfPlaceholders(int place, Segment source, Segment target, Dialect dialect, double score) =>
        Differences(place, FindingKind.Placeholder, score, "placeholders", Variables(dialect.Read(source)), Variables(dialect.Read(target)))
            ?? new()
            {
                Pair = place,
                Kind = FindingKind.Placeholder,
                Score = score,
                Message = "The target's placeholders are in another order or malformed, so a program cannot fill them in.",
            };

    /// <summary>A finding for what one side has more often than the other, if anything.</summary>
    public static Finding? Differences(int place, FindingKind kind, double score, string noun, string[] source, string[] target)
    {
        (List<string> lost, List<string> added) = ([.. source], []);
        added.AddRange(target.Where(item => !lost.Remove(item)));
        return lost is [] && added is [] ? null : new()
        {
            Pair = place,
            Kind = kind,
            Score = score,
            Message = $"The {noun} differ: the target "
                + string.Join(" and ", new[] { List("lacks", lost), List("adds", added) }.OfType<string>()) + ".",
            SourceWords = lost,
            TargetWords = added,
        };

        static string? List(string verb, List<string> items) => items is [] ? null : $"{verb} {string.Join(", ", items.Take(5))}";
    }

    private static string[] Variables(Segment text) =>
        [.. text.Codes.Where(code => code.Arguments is [_, ..]).Select(code => code.Spelling)];

    /// <summary>Those that have a partner, without their attributes. A lone word in angle brackets is often text to translate.</summary>
    private static string[] Tags(Segment text) =>
    [
        .. text.Codes.Where(code => code.IsTag && (code.Partner >= 0 || code.Spelling.Contains('/')
            || text.Text.Contains($"</{Attributes().Replace(code.Spelling, "")[1..]}", StringComparison.Ordinal)))
            .Select(code => Attributes().Replace(code.Spelling, "")),
    ];

    // The digits of %1$s and of a tag are no numbers.
    private static string ProseOf(Segment text) => string.Join('_', text.Runs().Select(run => text.Text[run.Start..run.End]));

    [GeneratedRegex(@"\s[^>]*?(?=/?>)")]
    private static partial Regex Attributes();
}
