using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>Java's <c>MessageFormat</c>, where an apostrophe quotes what follows unless it is doubled.</summary>
/// <param name="isNamed">Whether a flag names it. If not, a choice shows it, or numbered arguments beside doubled apostrophes.</param>
internal sealed partial class JavaMessage(bool isNamed) : MessageSyntax
{
    private static readonly JavaMessage Named = new(isNamed: true);

    public override string Symbols => "'{";

    protected override string Reserved => "{}";

    public override bool TryRead(ref CodeReader reader)
    {
        ReadOnlySpan<char> rest = reader.Rest;
        if (rest[0] == '{')
            return Length(ChoiceHead, rest) is > 0 and int head ? TryReadChoice(ref reader, head) : isNamed && TryReadArgument(ref reader);
        if (rest is not [_, '\'', ..])
            return isNamed && reader.Add(Length(QuotedBraces, rest), CodeRole.Entity);

        // A branch with an argument is parsed twice, and so doubles its apostrophes twice.
        int length = !reader.IsOutermost && rest.StartsWith("''''") ? 4 : 2;
        return (isNamed || reader.Shows(Evidence)) && reader.Add(new(CodeRole.Escape, new('\'', length)) { Meaning = "'" });
    }

    public override Func<string, int, string?>? EscaperFor(Segment source) =>
        isNamed || Array.Exists(source.Codes, IsChoice) || (source.Text.Contains("''") && Evidence.IsMatch(source.Text)) ? Escape : null;

    public override bool Agree(string source, string translation, bool inPart) =>
        isNamed ? base.Agree(source, translation, inPart) : Named.Agree(source, translation, inPart);

    protected override Signature? SignatureOf(string text) => base.SignatureOf(Quotation.Replace(text, " "));

    private static bool IsChoice(Code code) => code.Choice is not null && Length(ChoiceHead, code.Spelling) > 0;

    private static string? Escape(string text, int index) => text[index] switch
    {
        '\'' => "''",
        '{' or '}' => $"'{text[index]}'",
        _ => null,
    };

    private static string? EscapeInBranch(string text, int index) => text[index] switch
    {
        '\'' => text.Contains('{') ? "''''" : "''",
        '|' or '#' or '<' or '≤' => $"'{text[index]}'",
        _ => null,
    };

    private static bool TryReadArgument(ref CodeReader reader)
    {
        Match element = Element.Match(reader.Text, reader.Position, reader.Rest.Length);
        string type = element.Groups["type"].Value switch
        {
            "time" => "date",
            string other => other,
        };
        return element.Success
            && reader.Add(new(CodeRole.Variable, element.Value) { Arguments = [new(element.Groups["number"].Value, type)] });
    }

    private static bool TryReadChoice(ref CodeReader reader, int head)
    {
        ReadOnlySpan<char> ahead = reader.Ahead;
        int end = reader.MayBranch ? IndexOfClosing(ahead, '}') : -1;
        List<(Range Key, Range Text)> parts = [];
        for (int start = head; start < end || parts is [];)
        {
            int limit = end < 0 ? 0 : Length(Limit, ahead[start..end]);
            if (limit == 0)
                return reader.Miss();
            int stop = start + limit + Length(BranchText, ahead[(start + limit)..end]);
            parts.Add((start..(start + limit), (reader.Position + start + limit)..(reader.Position + stop)));
            start = stop;
        }

        List<Branch> branches = [];
        foreach ((Range key, Range text) in parts)
            branches.Add(new("", ahead[key].ToString(), "", reader.ReadBranch(text, Named)));

        // A branch may show the number that chose it as an object of any type.
        string number = ahead[1..ahead.IndexOf(',')].Trim().ToString();
        return reader.Add(
            reader.Position..(reader.Position + end + 1),
            new BranchList(ahead[..head].ToString(), [.. branches], "}") { Escaper = EscapeInBranch },
            branches.SelectMany(branch => branch.Arguments).Where(inner => inner.Name != number).Prepend(new(number, "number")));
    }

    [GeneratedRegex(@"\G\{(?<number>[0-9]{1,4}) (,[ ]?(?<type>number|date|time) (,[^{}]{1,99})?)? \}", Options)]
    private static partial Regex Element { get; }

    [GeneratedRegex(@"^\{[0-9]{1,4},[ ]?choice[ ]?,", Options)]
    private static partial Regex ChoiceHead { get; }

    [GeneratedRegex(@"^\|?\s{0,40}-?([0-9.]{1,20}|∞)[ ]?[\#<≤]", Options)]
    private static partial Regex Limit { get; }

    [GeneratedRegex(@"^(?>( '[|\#<]' | [^{}|] | (?<open>\{) | (?<-open>\}) | (?(open)\||(?!)) )*)", Options)]
    private static partial Regex BranchText { get; }

    [GeneratedRegex(@"^'(?=[^']{0,200}[{}|\#<])[^']{1,200}'", Options)]
    private static partial Regex QuotedBraces { get; }

    // What Java shows as it stands. A lone apostrophe quotes the rest of the message.
    [GeneratedRegex("'[^']*'?", Options)]
    private static partial Regex Quotation { get; }

    // Every apostrophe is doubled, one pair is in a word or at an argument, and no backtick opens a quotation.
    [GeneratedRegex(@"\A(?=(?>([^'`]|'')*)\z) (?=[\s\S]*?\{[0-9]{1,2}[,}]) (?![\s\S]*?\{[A-Za-z]) [\s\S]*?(\w''|''[\w{])", Options)]
    private static partial Regex Evidence { get; }
}
