using System.Text;

namespace Firth.Languages;

/// <summary>The digits of a number before and after its decimal separator, and whether its writer grouped them.</summary>
internal readonly record struct Quantity(string Whole, string Fraction, bool IsGrouped);

/// <summary>How a language writes numbers.</summary>
/// <param name="Decimal">What stands before the fraction.</param>
/// <param name="Group">What parts the thousands.</param>
internal sealed record NumberFormat(char Decimal, char Group)
{
    private const int LastGroupSize = 3;

    private static readonly CldrTable Formats = new("numbers");

    /// <summary>The size of each group but the last: 2 in India.</summary>
    public int GroupSize { get; init; } = LastGroupSize;

    /// <summary>The fewest digits that stand before a group separator. Spanish writes 1500, but 15.000.</summary>
    public int FewestLeadingDigits { get; init; } = 1;

    /// <summary>An amount of money, with # for its number and ¤ for its sign.</summary>
    public string MoneyPattern { get; init; } = "¤#";

    /// <summary>The words for thousands, millions and more, in lower case.</summary>
    public IReadOnlyList<string> Magnitudes { get; init; } = [];

    /// <summary>Null for a language that CLDR lacks.</summary>
    public static NumberFormat? Of(LanguageTag tag) =>
        tag.Language != "und" && tag.FindIn(Formats) is [[var point], [var group], [var size], [var fewest], var money, var magnitudes]
            ? new(point, group)
            {
                GroupSize = size - '0',
                FewestLeadingDigits = fewest - '0',
                MoneyPattern = money,
                Magnitudes = magnitudes.Split(' '),
            }
            : null;

    /// <summary>Null unless the text is one number in this format, as a version, a date or a time is not.</summary>
    public Quantity? Read(string text)
    {
        string[] halves = text.Split(Decimal, '٫');
        string[] groups = halves[0].Split(Group, '٬', ' ', '\u00A0', '\u202F', '\u2009');
        if (halves.Length > 2 || !groups.Concat(halves[1..]).All(digits => digits != "" && digits.All(char.IsDigit)))
            return null;
        if (groups.Length > 1 && !AreGroups(groups) || IsInternetAddress(text))
            return null;
        return new(string.Concat(groups), halves.ElementAtOrDefault(1) ?? "", groups.Length > 1);
    }

    /// <summary>Digits that were not grouped stay so, since they may be a year or a code.</summary>
    public string Write(Quantity number)
    {
        var text = new StringBuilder();
        bool isGrouped = number.IsGrouped && number.Whole.Length >= LastGroupSize + FewestLeadingDigits;
        for (int place = 0; place < number.Whole.Length; place++)
        {
            int beforeLastGroup = number.Whole.Length - LastGroupSize - place;
            if (isGrouped && place > 0 && beforeLastGroup >= 0 && beforeLastGroup % GroupSize == 0)
                text.Append(Group);
            text.Append(number.Whole[place]);
        }

        return number.Fraction == "" ? text.ToString() : $"{text}{Decimal}{number.Fraction}";
    }

    /// <summary>This format, but with the separators that a corpus's distinct words clearly prefer.</summary>
    public NumberFormat AsUsedIn(IReadOnlyCollection<string> words)
    {
        // Versions look like fractions with a point, but are never grouped. So only both together overrule a format.
        int Evidence(NumberFormat format, Func<Quantity, bool> isKind) => words.Count(word => format.Read(word) is { } n && isKind(n));
        bool IsPreferred(NumberFormat other, Func<Quantity, bool> isKind) => Evidence(other, isKind) >= 5 + (4 * Evidence(this, isKind));

        NumberFormat opposite = this with { Decimal = Decimal == ',' ? '.' : ',', Group = Decimal };
        return IsPreferred(opposite, number => number.Fraction.Length is 1 or 2) && IsPreferred(opposite, number => number.IsGrouped)
            ? opposite
            : this;
    }

    private static bool IsInternetAddress(string text) =>
        text.Split('.') is { Length: 4 } parts && parts.All(part => byte.TryParse(part, out _));

    private bool AreGroups(string[] groups) => groups[0].Length <= LastGroupSize && char.GetNumericValue(groups[0][0]) != 0
        && groups[^1].Length == LastGroupSize && groups[1..^1].All(group => group.Length == GroupSize || group.Length == LastGroupSize);
}
