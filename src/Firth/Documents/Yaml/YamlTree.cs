using System.Buffers;
using System.Text.RegularExpressions;
using Firth.Input;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>Reads a stretch of YAML with its offsets, and writes strings in the style of those that they replace.</summary>
internal sealed partial class YamlTree(TextDocument document, int start, int end)
{
    private static readonly SearchValues<char> FlowSigns = SearchValues.Create(",[]{}:?");

    private readonly Parser _parser = new(new StringReader(document.Text[start..end]));

    private string Text => document.Text;

    /// <summary>The root of each of its documents.</summary>
    /// <exception cref="InputException">The text is not YAML.</exception>
    public DataNode[] Read()
    {
        try
        {
            List<DataNode> roots = [];
            _parser.Consume<StreamStart>();
            while (_parser.TryConsume<DocumentStart>(out _))
            {
                roots.Add(ReadNode("", null, depth: 0));
                _parser.Consume<DocumentEnd>();
            }
            return [.. roots];
        }
        catch (Exception fault) when (fault is YamlException or InvalidOperationException)
        {
            long at = start + ((fault as YamlException)?.Start ?? _parser.Current?.End ?? Mark.Empty).Index;
            throw document.Fault(Math.Min(at, end), $"this is not valid YAML. {fault.Message} Mend it.");
        }
    }

    public string Spell(string text, DataNode node, DataNode parent)
    {
        bool isOneLine = !text.Any(character => char.IsControl(character) || character is '\u2028' or '\u2029' or '\uFEFF');
        return Text[node.ValueStart] switch
        {
            '|' or '>' when Block(text, node) is { } block => block,
            '\'' when isOneLine => $"'{text.Replace("'", "''")}'",
            not ('"' or '|' or '>') when isOneLine && IsPlain(text, inFlow: parent.Separator != "") => text,
            _ => JsonTree.Quote(text),
        };
    }

    private static bool IsPlain(string text, bool inFlow) =>
        !NotPlain().IsMatch(text) && !NotString().IsMatch(text) && !(inFlow && text.AsSpan().ContainsAny(FlowSigns));

    /// <summary>A block in the place of another, or null if only quotes can hold the text.</summary>
    private string? Block(string text, DataNode node)
    {
        string[] old = Text[node.ValueStart..node.ValueEnd].Split('\n');
        if (old.Skip(1).FirstOrDefault(line => !string.IsNullOrWhiteSpace(line)) is not { } first || text is [' ' or '\t' or '\n', ..]
            || text.Any(character => char.IsControl(character) && character is not ('\n' or '\t')))
            return null;

        // A folded block reads a blank line as one line end, but keeps those beside an indented line as they are.
        bool isFolded = old[0][0] == '>';
        string body = text.TrimEnd('\n'), indent = first[..^first.TrimStart(' ').Length];
        if (isFolded && (body.Contains("\n ") || body.Contains("\n\t")) || old[0].Any(char.IsAsciiDigit))
            return null;
        IEnumerable<string> lines = (isFolded ? LineEnds().Replace(body, "$0\n") : body).Split('\n');
        return string.Join(document.Lines.NewLine, lines.Select(line => line == "" ? "" : indent + line).Prepend(old[0].TrimEnd('\r')));
    }

    private DataNode ReadNode(string name, int? keyStart, int depth)
    {
        ParsingEvent first = _parser.Consume<ParsingEvent>();
        int at = start + (int)first.Start.Index;
        if (depth > InputLimits.Nesting)
            throw InputLimits.TooDeep(document.File.Name, document.LineOf(at));
        if (first is not (MappingStart or SequenceStart))
            return ReadScalar(first, name, keyStart ?? at);

        bool isFlow = first is MappingStart { Style: MappingStyle.Flow } or SequenceStart { Style: SequenceStyle.Flow };
        var node = new DataNode(name, keyStart ?? at, at) { Children = [], IsList = first is SequenceStart, Separator = isFlow ? "," : "" };
        while (_parser.Current is not (MappingEnd or SequenceEnd))
        {
            int next = start + (int)_parser.Current!.Start.Index;
            string key = node.IsList ? Invariant($"{node.Children.Count}") : (_parser.Current as Scalar)?.Value ?? "";
            if (!node.IsList)
                ReadNode("", null, depth + 1);
            int dash = node.IsList && !isFlow ? Text.AsSpan(..next).TrimEnd().Length - 1 : -1;
            node.Children.Add(ReadNode(key, dash >= 0 && Text[dash] == '-' ? dash : next, depth + 1));
        }

        int closing = start + (int)_parser.Consume<ParsingEvent>().Start.Index;
        node.ValueEnd = isFlow ? closing + 1 : node.Children[^1].End;
        return node;
    }

    private DataNode ReadScalar(ParsingEvent read, string name, int keyStart)
    {
        (int at, int after) = (start + (int)read.Start.Index, start + (int)read.End.Index);
        after = Math.Max(at, Text.AsSpan(..after).TrimEnd(" \t\r\n").Length);
        bool isString = read is Scalar scalar && (scalar.Tag.IsEmpty || scalar.Tag.Value is "!" or "tag:yaml.org,2002:str")
            && (scalar.Style != ScalarStyle.Plain || !NotString().IsMatch(scalar.Value));
        return new(name, keyStart, at + Properties().Match(Text, at, after - at).Length)
        {
            ValueEnd = after,
            End = after + TrailingComment().Match(Text, after, end - after).Length,
            Text = isString ? ((Scalar)read).Value : null,
        };
    }

    [GeneratedRegex(@"\A([&!]\S*\s+)*")]
    private static partial Regex Properties();

    [GeneratedRegex(@"\A[ \t]+#[^\r\n]*")]
    private static partial Regex TrailingComment();

    // YAML 1.1's other types, and Ruby's symbols.
    [GeneratedRegex(@"\A(|~|null|true|false|yes|no|on|off|y|n|=|<<|:\w+|[-+]?\.(inf|nan)|[-+.]?[0-9][0-9a-fox_.:+TZ -]*)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NotString();

    [GeneratedRegex("""\A[-?:,\[\]{}#&*!|>'"%@`\s]|:\s|\s#|[:\s]\z""")]
    private static partial Regex NotPlain();

    [GeneratedRegex(@"\n+")]
    private static partial Regex LineEnds();
}
