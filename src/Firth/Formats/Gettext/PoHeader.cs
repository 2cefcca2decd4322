using System.Globalization;
using System.Text.RegularExpressions;
using Firth.Languages;

namespace Firth.Formats;

/// <summary>The fields of a catalogue's first entry.</summary>
internal sealed partial record PoHeader(string Text)
{
    public static PoHeader Empty { get; } = new("");

    public string? Language => this["Language"] is { } language and not "LANGUAGE" ? language : null;

    /// <summary>Catalogues from before 2010 name only their team, as in "Spanish &lt;es@li.org&gt;".</summary>
    public string? TeamLanguage => LanguageNames.Recognize((this["Language-Team"] ?? "").Split('<')[0].Trim().ToLowerInvariant());

    /// <summary>How many plural forms there are, unless the header does not say.</summary>
    public int? PluralCount => Digit(PluralCountPattern());

    /// <summary>The form that the number 1 selects. It comes first in most languages, but second in Arabic.</summary>
    public int SingularForm => (int)Math.Clamp(Rule?.Invoke(1) ?? 0, 0, (PluralCount ?? 1) - 1);

    /// <summary>Whether the singular form serves larger numbers too, as it does 21 in Russian.</summary>
    public bool SingularServesMany => PluralCount == 1 || NumbersOf(SingularForm).Any(number => number > 1);

    private Func<long, long>? Rule => RulePattern().Match(this["Plural-Forms"] ?? "") is { Success: true } match
        ? PluralExpression.Parse(match.Groups[1].Value)
        : null;

    public string? this[string name] => Text.Split('\n').Where(line => IsField(line, name))
        .Select(line => line[(name.Length + 1)..].Trim()).FirstOrDefault(value => value != "");

    /// <summary>Whether the form serves one number alone, as the Arabic dual does, and so need not show it.</summary>
    public bool ServesOneNumber(int form) => form == SingularForm ? !SingularServesMany : NumbersOf(form).Take(2).Count() == 1;

    /// <summary>The least number that selects a form, and zero only if no other does. Null if the header does not say.</summary>
    public decimal? SampleOf(int form) => NumbersOf(form).Select(number => (decimal?)number).FirstOrDefault();

    public PoHeader With(string name, string value)
    {
        List<string> lines = [.. Text.Split('\n', StringSplitOptions.RemoveEmptyEntries)];
        if (lines.FindIndex(line => IsField(line, name)) is >= 0 and var index)
            lines[index] = $"{name}: {value}";
        else
            lines.Add($"{name}: {value}");
        return new(string.Join('\n', lines) + '\n');
    }

    // Every language's rule repeats itself within a hundred numbers, but for the millions of French.
    private IEnumerable<int> NumbersOf(int form) =>
        Rule is { } rule ? Enumerable.Range(1, 200).Append(1_000_000).Append(0).Where(number => rule(number) == form) : [];

    private static bool IsField(string line, string name) => line.StartsWith(name + ':', StringComparison.OrdinalIgnoreCase);

    private int? Digit(Regex pattern) => pattern.Match(this["Plural-Forms"] ?? "") is { Success: true } match
        ? int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
        : null;

    [GeneratedRegex(@"nplurals\s*=\s*([1-9])\b")]
    private static partial Regex PluralCountPattern();

    [GeneratedRegex(@"\bplural\s*=([^;]*)")]
    private static partial Regex RulePattern();
}
