using System.Text.RegularExpressions;

namespace Firth.Documents;

/// <summary>
/// The last check on a message's placeholders, made apart from the tokeniser that protects them: a lost or reordered one can crash
/// the program that shows the message. As in msgfmt, what counts is which arguments a text takes and of what types, so
/// <c>%s %d</c> agrees with <c>%2$i %1$-8s</c>.
/// </summary>
internal sealed partial class FormatDirectives
{
    private readonly HashSet<(string Argument, string Type)> _arguments = [];
    private readonly int _emptyBraces;
    private readonly bool _hasStrayPercent;
    private int _unnumbered;
    private bool _hasNumbered, _hasLocalDigits, _hasPrintf;

    private FormatDirectives(string text)
    {
        foreach (Match directive in Directive().Matches(text))
        {
            if (directive.Groups["printf"].Success)
                AddPrintf(directive.Groups);
            else if (directive.ValueSpan is "%")
                _hasStrayPercent = true;
            else if (directive.ValueSpan is "{}")
                _emptyBraces++;
            else
                _arguments.Add((directive.Value, ""));
        }
    }

    private IEnumerable<string> Positions => _arguments.Select(taken => taken.Argument).Where(argument => argument.EndsWith('$'))
        .OrderBy(argument => argument.Length).ThenBy(argument => argument, StringComparer.Ordinal);

    /// <summary>Whether a program that formats the source can format the translation with the same arguments.</summary>
    /// <param name="source">The message.</param>
    /// <param name="translation">Its translation.</param>
    /// <param name="formats">The languages that its flags name, such as <c>python</c>. C's rules hold if there are none.</param>
    public static bool Agree(string source, string translation, params string[] formats)
    {
        FormatDirectives before = new(source), after = new(translation);
        return before._arguments.SetEquals(after._arguments) && before._emptyBraces == after._emptyBraces
            && IsWellFormed(before, after, formats);
    }

    /// <summary>
    /// Like <see cref="Agree"/>, but the translation may ignore arguments, as "one file" does. Those that are taken by position can
    /// be ignored only from the end, and not at all in Python.
    /// </summary>
    public static bool AgreeInPart(string source, string translation, params string[] formats)
    {
        FormatDirectives before = new(source), after = new(translation);
        int taken = after.Positions.Count();
        return before._arguments.IsSupersetOf(after._arguments) && before._emptyBraces >= after._emptyBraces
            && after.Positions.SequenceEqual(before.Positions.Take(taken))
            && (taken == before.Positions.Count() || !formats.Contains("python"))
            && IsWellFormed(before, after, formats);
    }

    private static bool IsWellFormed(FormatDirectives before, FormatDirectives after, string[] formats)
    {
        return !Gains(text => text._hasNumbered && text._unnumbered > 0)
            && !(before._hasPrintf && Gains(text => text._hasStrayPercent))
            && !(formats.Any(format => format is "python" or "lua") && Gains(text => text._hasNumbered))
            && !(formats.Any(format => format is not ("c" or "objc")) && Gains(text => text._hasLocalDigits));

        bool Gains(Func<FormatDirectives, bool> trait) => trait(after) && !trait(before);
    }

    /// <summary>The type that a conversion takes from the stack, named by one conversion that takes it.</summary>
    private static string TypeOf(string size, string conversion) => conversion switch
    {
        "d" or "i" => size + "d",
        "o" or "u" or "x" or "X" => size + "u",
        "a" or "A" or "e" or "E" or "f" or "F" or "g" or "G" => size is "" or "l" ? "f" : "Lf",
        _ => size + conversion,
    };

    private void AddPrintf(GroupCollection parts)
    {
        _hasPrintf = true;
        _hasLocalDigits |= parts["flags"].ValueSpan.Contains('I');

        // A width or precision of * is an argument too, and comes before the value.
        foreach (Capture star in parts["star"].Captures)
            Take(star.Value, "d");
        if (parts["conversion"].Success)
            Take(parts["argument"].Value, TypeOf(parts["size"].Value, parts["conversion"].Value));
    }

    /// <summary>Takes the argument <c>2$</c> or <c>(name)</c>, or the next if none is given.</summary>
    private void Take(string argument, string type)
    {
        _hasNumbered |= argument.EndsWith('$');
        _arguments.Add((argument == "" ? FormattableString.Invariant($"{++_unnumbered}$") : argument, type));
    }

    [GeneratedRegex(
        """
        (?<printf> %[%m]
          | % (?<argument>[0-9]+\$ | \(\w+\))? (?<flags>(?>[-+\#0'I]*))
            (\*(?<star>([0-9]+\$)?) | (?>[0-9]*)) (\.(\*(?<star>([0-9]+\$)?) | (?>[0-9]*)))?
            ( <PRI(?<conversion>[diouxX])(?<size>\w+)>
            | (?<size>[hlLqjzt]{0,2}) (?<conversion>(?(argument)[a-zA-Z@]|[diouxXeEfFgGcspr@])) ) )
        | %[1-9] | [$%]?\{\w+([:!.][^{}\s]*)?\} | \{\} | %
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Directive();
}
