using System.Text.RegularExpressions;

namespace Firth.Documents;

/// <summary>
/// The last check on a message's placeholders, made apart from the tokeniser that protects them: a lost or reordered one can crash
/// the program that shows the message.
/// </summary>
internal static partial class FormatDirectives
{
    /// <summary>Whether both have the same placeholders, and the unnumbered ones in the same order.</summary>
    public static bool Agree(string source, string translation)
    {
        (Match[] before, Match[] after) = (Directive().Matches(source).ToArray(), Directive().Matches(translation).ToArray());
        return InOrder(before).SequenceEqual(InOrder(after)) && Sorted(before).SequenceEqual(Sorted(after));

        static IEnumerable<string> InOrder(Match[] all) =>
            all.Where(match => match.Groups["ordered"].Success).Select(match => match.Value);
        static IEnumerable<string> Sorted(Match[] all) => all.Select(match => match.Value).Order(StringComparer.Ordinal);
    }

    [GeneratedRegex(
        """
        %%
        | %([0-9]+\$|\(\w+\))[-+\#0']*[0-9*$]*(\.[0-9*$]+)?([hlLqjzt]*[a-zA-Z]|<PRI\w+>)
        | (?<ordered>%[-+\#0']*[0-9*]*(\.[0-9*]+)?([hlLqjzt]*[diouxXeEfFgGcspr]|<PRI\w+>) | \{\})
        | %[1-9] | [$%]?\{\w+([:!.][^{}\s]*)?\}
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Directive();
}
