using System.Text.RegularExpressions;
using Firth.Languages;

namespace Firth.Messages.Syntaxes;

/// <summary>The placeables of Fluent: <c>{ $name }</c>, <c>{ -term }</c>, <c>{ NUMBER($n) }</c>, and selectors.</summary>
/// <param name="isNamed">Whether a flag names it. If not, a reference to another message needs its spaces.</param>
internal sealed partial class Fluent(bool isNamed) : MessageSyntax
{
    private const string Name = @"[A-Za-z][\w-]{0,99}(\.[A-Za-z][\w-]{0,99})?";
    private const string Call = @"\(([^(){}\n]|\([^(){}\n]{0,99}\)){0,200}\)";
    private const string Expression = $@"(\${Name} | -{Name}({Call})? | [A-Z][A-Z0-9_-]{{1,40}}{Call})";

    public override string Symbols => "{";

    protected override string Reserved => "{}";

    public override bool TryRead(ref CodeReader reader)
    {
        ReadOnlySpan<char> rest = reader.Rest;
        if (Length(SelectorHead, rest) is > 0 and int head)
            return (reader.MayBranch && TryReadSelector(ref reader, head)) || reader.Miss();
        if (Length(Literal, rest) is > 0 and int literal)
            return reader.Add(literal, CodeRole.Entity);
        int length = reader.Previous == '{' ? 0 : Length(Placeable, rest);
        return length > 0 && (isNamed || rest[1] is ' ' or '$' || (rest[1] == '-' && length > 6))
            && reader.Add(new(CodeRole.Variable, rest[..length].ToString()) { Arguments = [ArgumentOf(rest[..length])] });
    }

    private static Argument ArgumentOf(ReadOnlySpan<char> placeable) => new(placeable.Trim("{}").Trim().ToString(), Argument.Verbatim);

    private static bool TryReadSelector(ref CodeReader reader, int head)
    {
        int origin = reader.Position, end = IndexOfClosing(reader.Ahead, '}');
        if (end < head)
            return false;
        ReadOnlySpan<char> body = reader.Ahead[..end].TrimEnd();
        List<Match> keys = [];
        for (int index = head, depth = 0; index < body.Length; index++)
        {
            depth += body[index] == '{' ? 1 : body[index] == '}' ? -1 : 0;
            bool startsGap = char.IsWhiteSpace(body[index]) && (keys is [] || !char.IsWhiteSpace(body[index - 1]));
            if (depth == 0 && startsGap && Key.Match(reader.Text, origin + index, body.Length - index) is { Success: true } key)
            {
                keys.Add(key);
                index += key.Length - 1;
            }
            else if (keys is [])
            {
                return false;
            }
        }
        if (keys.Count(key => key.Groups["lead"].ValueSpan.Contains('*')) != 1)
            return false;

        List<Branch> variants = [];
        foreach ((int place, Match key) in keys.Index())
        {
            int stop = place + 1 < keys.Count ? keys[place + 1].Index : origin + body.Length;
            Segment text = reader.ReadBranch((key.Index + key.Length)..stop);
            variants.Add(new(key.Groups["lead"].Value, key.Groups["key"].Value, key.Groups["opening"].Value, text));
        }
        string opening = body[..head].ToString();
        bool ordinal = opening.Contains("\"ordinal\"", StringComparison.Ordinal);
        var choice = new BranchList(opening, [.. variants], reader.Ahead[body.Length..(end + 1)].ToString())
        {
            Adapt = (source, language) => Adapt(source, language, ordinal),
        };
        IEnumerable<Argument> arguments = variants.SelectMany(variant => variant.Arguments).Prepend(ArgumentOf(opening.AsSpan()[..^2]));
        return reader.Add(origin..(origin + end + 1), choice, arguments);
    }

    private static IEnumerable<Branch> Adapt(Branch[] variants, LanguageTag language, bool ordinal)
    {
        Branch fallback = variants.First(variant => variant.Lead.Contains('*'));
        bool counts = variants.All(variant => PluralBranches.IsCategory(variant.Key) || char.IsAsciiDigit(variant.Key[0]));
        if (!counts || fallback.Key != "other")
            return variants;
        string lead = Array.Find(variants, variant => variant != fallback)?.Lead ?? fallback.Lead.Replace('*', ' ');
        return PluralBranches.ByCategory(variants, language, ordinal, "1")
            .Select(variant => variant with { Lead = variant.Key == "other" ? fallback.Lead : lead });
    }

    [GeneratedRegex($@"^\{{\s{{0,40}}{Expression}[ ]{{0,9}}->", Options)]
    private static partial Regex SelectorHead { get; }

    [GeneratedRegex(@"\G(?<lead>(?>\s+)\*?\[[ ]?) (?<key>[\w.-]{1,64}) (?<opening>[ ]?\](?>[ ]*))", Options)]
    private static partial Regex Key { get; }

    [GeneratedRegex($@"^\{{[ ]{{0,9}}({Expression} | {Name})[ ]{{0,9}}\}}", Options)]
    private static partial Regex Placeable { get; }

    [GeneratedRegex("""^\{[ ]?"([^"\\\w]{0,8} | \\[\\"] | \\[uU][0-9A-Fa-f]{4,6})"[ ]?\}""", Options)]
    private static partial Regex Literal { get; }
}
