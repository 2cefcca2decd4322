using System.Globalization;
using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>ICU's <c>MessageFormat</c>, also as Angular writes it. An apostrophe quotes only where a special character follows.</summary>
/// <param name="isNamed">Whether a flag names it. If not, a choice shows it, or named arguments beside doubled apostrophes.</param>
/// <param name="inPlural">Whether the text is a branch in which <c>#</c> shows the number.</param>
internal sealed partial class IcuMessage(bool isNamed, bool inPlural = false) : MessageSyntax
{
    private static readonly IcuMessage Named = new(isNamed: true), InPlural = new(isNamed: true, inPlural: true);

    public override string Symbols => inPlural ? "'{#" : "'{";

    protected override string Reserved => "{}";

    public override bool TryRead(ref CodeReader reader) => reader.Rest switch
    {
        ['#', ..] => reader.Add(1, CodeRole.Variable),
        ['\'', '\'', ..] => (isNamed || reader.Shows(Evidence)) && reader.Add(new(CodeRole.Escape, "''") { Meaning = "'" }),
        ['\'', char next, ..] when next is '{' or '}' || (next == '#' && inPlural) =>
            (isNamed || reader.Shows(HasChoice)) && reader.Add(Length(Quotation, reader.Rest), CodeRole.Entity),
        ['{', ..] => TryReadArgument(ref reader),
        _ => false,
    };

    public override Func<string, int, string?>? EscaperFor(Segment source) =>
        isNamed || Array.Exists(source.Codes, IsQuotingChoice) || (source.Text.Contains("''") && Evidence.IsMatch(source.Text))
            ? Escape
            : null;

    public override bool Agree(string source, string translation, bool inPart) =>
        isNamed ? base.Agree(source, translation, inPart) : Named.Agree(source, translation, inPart);

    private static bool IsQuotingChoice(Code code) =>
        code.Choice is not null && HasChoice.Match(code.Spelling) is { Success: true, Index: 0 };

    private static string? Escape(string text, int index) => text.AsSpan(index) switch
    {
        ['\'', '{' or '}' or '\'', ..] => "''",
        ['\'', ..] when index > 0 && text[index - 1] == '\'' => "''",
        ['{' or '}', ..] => $"'{text[index]}'",
        _ => null,
    };

    // A brace follows the branch's last character.
    private static string? EscapeInBranch(string text, int index) => text.AsSpan(index) is "'" ? "''" : Escape(text, index);

    private static string? EscapeInPlural(string text, int index) => text.AsSpan(index) switch
    {
        ['\'', '#', ..] => "''",
        ['#', ..] => "'#'",
        _ => EscapeInBranch(text, index),
    };

    /// <summary>The index of the brace that closes the first character of the text, or -1.</summary>
    private static int IndexOfEnd(ReadOnlySpan<char> text, bool quotes)
    {
        for (int index = 0, depth = 0; index < text.Length; index++)
        {
            if (quotes && text[index..] is ['\'', '\'' or '{' or '}', ..])
                index += text[index + 1] == '\'' ? 1 : Math.Max(1, Length(Quotation, text[index..])) - 1;
            else if ((depth += text[index] == '{' ? 1 : text[index] == '}' ? -1 : 0) == 0)
                return index;
        }
        return -1;
    }

    private bool TryReadArgument(ref CodeReader reader)
    {
        if (Length(ChoiceHead, reader.Rest) > 0)
            return (reader.MayBranch && TryReadChoice(ref reader)) || reader.Miss();
        return isNamed && Element.Match(reader.Text, reader.Position, reader.Rest.Length) is { Success: true } element
            && reader.Add(new(CodeRole.Variable, element.Value) { Arguments = [new(element.Groups["name"].Value)] });
    }

    private bool TryReadChoice(ref CodeReader reader)
    {
        int origin = reader.Position;
        ReadOnlySpan<char> ahead = reader.Ahead;
        Match head = ChoiceHead.Match(reader.Text, origin, ahead.Length);
        (string name, string kind) = (head.Groups["name"].Value, head.Groups["kind"].Value);

        // Angular names its choices so, and knows no quoting.
        bool quotes = !name.StartsWith("VAR_", StringComparison.Ordinal), counts = kind != "select";
        List<(Match Key, Range Text)> parts = [];
        int index = head.Length;
        while (Selector.Match(reader.Text, origin + index, ahead.Length - index) is { Success: true } key)
        {
            index += key.Length;
            int length = IndexOfEnd(ahead[(index - 1)..], quotes);
            if (length < 0)
                return false;
            parts.Add((key, (origin + index)..(origin + index + length - 1)));
            index += length;
        }
        int tail = Length(Tail, ahead[index..]);
        bool hasOther = parts.Exists(part => part.Key.Groups["key"].ValueSpan is "other");
        if (tail == 0 || parts is [] || (quotes && !hasOther))
            return false;

        MessageSyntax inside = !quotes ? new AngularBranch(counts) : counts || inPlural ? InPlural : Named;
        List<Branch> branches = [];
        foreach ((Match key, Range text) in parts)
        {
            Segment read = reader.ReadBranch(text, inside);
            branches.Add(new(key.Groups["lead"].Value, key.Groups["key"].Value, key.Groups["opening"].Value, read, "}"));
        }
        int offset = head.Groups["offset"].Success ? int.Parse(head.Groups["offset"].ValueSpan, CultureInfo.InvariantCulture) : 0;
        var choice = new BranchList(head.Value, [.. branches], ahead.Slice(index, tail).ToString())
        {
            Escaper = !quotes ? null : inside == InPlural ? EscapeInPlural : EscapeInBranch,
            Adapt = (source, language) => !counts || !hasOther ? source
                : PluralBranches.ByCategory(source, language, kind == "selectordinal", FormattableString.Invariant($"={offset + 1}"))
                    .Select((branch, place) => branch with { Lead = source[Math.Min(place, source.Length - 1)].Lead }),
        };
        return reader.Add(origin..(origin + index + tail), choice, branches.SelectMany(branch => branch.Arguments).Prepend(new(name)));
    }

    [GeneratedRegex(@"\G\{\s{0,40}(?<name>[\w.]{1,64})\s{0,40},\s{0,40}(?<kind>plural|selectordinal|select)\s{0,40},"
        + @"(\s{0,40}offset:[ ]?(?<offset>[0-9]{1,6}))?", Options)]
    private static partial Regex ChoiceHead { get; }

    [GeneratedRegex(@"\{\s{0,40}(?!VAR_)[\w.]{1,64}\s{0,40},\s{0,40}(plural|selectordinal|select)\s{0,40},", Options)]
    private static partial Regex HasChoice { get; }

    [GeneratedRegex(@"\G(?<lead>(?>\s*)) (?<key>(?>=-?[0-9.]{1,20} | [\w-]{1,64})) (?<opening>(?>\s*)\{)", Options)]
    private static partial Regex Selector { get; }

    [GeneratedRegex(@"^(?>\s*)\}", Options)]
    private static partial Regex Tail { get; }

    [GeneratedRegex(@"\G\{\s{0,9}(?<name>[\w.]{1,64})\s{0,9} (,(?!\s{0,9}(plural|select))[^{}]{1,200})? \}", Options)]
    private static partial Regex Element { get; }

    [GeneratedRegex("^'(?>([^']|'')*)'?", Options)]
    private static partial Regex Quotation { get; }

    [GeneratedRegex(@"\A(?=[\s\S]*?\w''[\w{]) (?![\s\S]*?`) [\s\S]*?(?<![{$%])\{[A-Za-z]\w{0,63}[,}]", Options)]
    private static partial Regex Evidence { get; }

    /// <summary>The text of a branch in Angular, where only the number's sign is special.</summary>
    private sealed class AngularBranch(bool counts) : MessageSyntax
    {
        public override string Symbols => counts ? "#" : "";

        public override bool TryRead(ref CodeReader reader) => reader.Add(1, CodeRole.Variable);
    }
}
