using System.Globalization;
using System.Text.RegularExpressions;

namespace Firth.Formats;

/// <summary>The C expression by which a catalogue's header chooses a plural form for the number <c>n</c>.</summary>
internal sealed partial class PluralExpression
{
    // Far more than any language needs, and few enough that nesting cannot exhaust the stack.
    private const int MostTokens = 400;

    // From the loosest to the tightest.
    private static readonly string[][] Operators = [["||"], ["&&"], ["==", "!="], ["<", ">", "<=", ">="], ["+", "-"], ["*", "/", "%"]];

    private readonly Queue<string> _tokens;

    private PluralExpression(IEnumerable<string> tokens) => _tokens = new(tokens);

    /// <summary>The function from a number to its form, or null if the text is no such expression.</summary>
    public static Func<long, long>? Parse(string text)
    {
        var parser = new PluralExpression(Token.Matches(text).Select(match => match.Value));
        return parser._tokens.Count <= MostTokens && parser.Conditional() is { } form && parser._tokens.Count == 0 ? form : null;
    }

    [GeneratedRegex(@"[0-9]+|\|\||&&|[=!<>]=|\S")]
    private static partial Regex Token { get; }

    private static long Apply(string sign, long left, long right) => sign switch
    {
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        "/" => right > 0 ? left / right : 0,
        "%" => right > 0 ? left % right : 0,
        _ => sign switch
        {
            "||" => left != 0 || right != 0,
            "&&" => left != 0 && right != 0,
            "==" => left == right,
            "!=" => left != right,
            "<" => left < right,
            ">" => left > right,
            "<=" => left <= right,
            _ => left >= right,
        } ? 1 : 0,
    };

    private bool Take(string token) => _tokens.TryPeek(out string? next) && next == token && _tokens.TryDequeue(out _);

    private Func<long, long>? Conditional()
    {
        Func<long, long>? condition = Binary(level: 0);
        if (condition is null || !Take("?"))
            return condition;
        return Conditional() is { } yes && Take(":") && Conditional() is { } no ? n => condition(n) != 0 ? yes(n) : no(n) : null;
    }

    private Func<long, long>? Binary(int level)
    {
        if (level == Operators.Length)
            return Operand();
        Func<long, long>? result = Binary(level + 1);
        while (result is { } left && Array.Find(Operators[level], Take) is { } sign)
            result = Binary(level + 1) is { } right ? n => Apply(sign, left(n), right(n)) : null;
        return result;
    }

    private Func<long, long>? Operand() => (_tokens.TryDequeue(out string? token) ? token : "") switch
    {
        "n" => n => n,
        "!" => Operand() is { } operand ? n => operand(n) == 0 ? 1 : 0 : null,
        "(" => Conditional() is { } inner && Take(")") ? inner : null,
        var digits => long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long value) ? _ => value : null,
    };
}
