using System.Globalization;

namespace Firth.Languages;

/// <summary>Evaluates CLDR's plural rules, as <c>v = 0 and i % 10 = 2..4 or f != 0</c> (UTS 35, part 3, "Language Plural Rules").</summary>
internal static class PluralCondition
{
    /// <summary>The empty condition, which is that of "other", always holds.</summary>
    public static bool Holds(string condition, decimal number) => condition == ""
        || condition.Split(" or ").Any(all => all.Split(" and ").All(relation => Holds(relation.Split(' '), Math.Abs(number))));

    private static bool Holds(string[] relation, decimal number)
    {
        decimal value = Operand(relation[0], number);
        if (relation[1] == "%")
            value %= Parse(relation[2]);
        bool isListed = decimal.IsInteger(value) && relation[^1].Split(',').Select(range => range.Split(".."))
            .Any(range => Parse(range[0]) <= value && value <= Parse(range[^1]));
        return isListed == (relation[^2] == "=");
    }

    private static decimal Operand(string name, decimal number)
    {
        string fraction = number.ToString(CultureInfo.InvariantCulture).Split('.') is [_, var digits] ? digits : "";
        return name switch
        {
            "n" => number,
            "i" => decimal.Truncate(number),
            "v" => fraction.Length,
            "w" => fraction.TrimEnd('0').Length,
            "f" => Parse("0" + fraction),
            "t" => Parse("0" + fraction.TrimEnd('0')),
            _ => 0, // The exponent of a compact number, as in "1.2 million".
        };
    }

    private static decimal Parse(string digits) => decimal.Parse(digits, CultureInfo.InvariantCulture);
}
