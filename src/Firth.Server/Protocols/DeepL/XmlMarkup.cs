using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Firth.Engine;
using Firth.Server.Service;

namespace Firth.Server.Protocols.DeepL;

/// <summary>
/// Translates the text in a piece of XML, whose tags come back byte for byte. An element beside text travels within its sentence;
/// any other ends a passage. The XML need not be well formed, since clients cut theirs out of documents.
/// </summary>
/// <param name="ignored">Elements that stay as they are, content and all.</param>
/// <param name="splitting">Elements that always end a passage.</param>
/// <param name="joining">Elements that never do.</param>
internal sealed partial class XmlMarkup(HashSet<string> ignored, HashSet<string> splitting, HashSet<string> joining)
{
    private enum Kind
    {
        Text,
        Start,
        End,

        /// <summary>An empty element, a comment, an instruction, or a tag without its partner.</summary>
        Single,
    }

    /// <inheritdoc cref="Markup"/>
    public Draft Translate(Translator translator, string xml, CancellationToken cancellation)
    {
        List<Node> nodes = Scan(xml);
        var translated = new StringBuilder();
        var passage = new List<Node>();
        for (int index = 0; index < nodes.Count; index++)
        {
            Node node = nodes[index];
            if (ignored.Contains(node.Name))
            {
                int last = Math.Max(index, node.Partner);
                passage.Add(new(Kind.Single, string.Concat(nodes[index..(last + 1)].Select(part => part.Spelling)), node.Name, null));
                index = last;
            }
            else if (IsInline(node))
            {
                passage.Add(node);
            }
            else
            {
                translated.Append(Translate(passage, translator, cancellation)).Append(node.Spelling);
                passage.Clear();
            }
        }

        return new(translated.Append(Translate(passage, translator, cancellation)).ToString());
    }

    private static List<Node> Scan(string xml)
    {
        List<Node> nodes = [];
        var root = new Node(Kind.Start, "", "", null);
        List<int> open = [];
        foreach (Match token in Token().Matches(xml))
        {
            Node parent = open is [.., var innermost] ? nodes[innermost] : root;
            string name = token.Groups["name"].Value, spelling = token.Value;
            var node = new Node(token.Groups["text"].Success ? Kind.Text : Kind.Single, spelling, name, parent);
            if (node.Kind == Kind.Text)
            {
                parent.HasText |= !string.IsNullOrWhiteSpace(spelling);
            }
            else if (spelling is ['<', '/', ..] && open.FindLastIndex(start => nodes[start].Name == name) is var depth and >= 0)
            {
                Node start = nodes[open[depth]];
                (start.Kind, start.Partner, node) = (Kind.Start, nodes.Count, new(Kind.End, spelling, name, start.Parent));
                open.RemoveRange(depth, open.Count - depth);
            }
            else if (name != "" && spelling is not (['<', '/', ..] or [.., '/', '>']))
            {
                open.Add(nodes.Count);
            }

            nodes.Add(node);
        }

        return nodes;
    }

    private static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    private bool IsInline(Node node) => node.Kind == Kind.Text
        || !splitting.Contains(node.Name) && (joining.Contains(node.Name) || node.Parent is { } parent && IsWithinText(parent));

    private bool IsWithinText(Node element)
    {
        for (Node? outer = element; outer is not null; outer = splitting.Contains(outer.Name) ? null : outer.Parent)
        {
            if (outer.HasText)
                return true;
        }

        return false;
    }

    private string Translate(List<Node> passage, Translator translator, CancellationToken cancellation)
    {
        string original = string.Concat(passage.Select(node => node.Spelling));
        var masked = new MaskedText(original);
        foreach (Node node in passage)
        {
            Action<string> add = node.Kind switch
            {
                Kind.Text => text => AddText(text, masked),
                Kind.Start => masked.Open,
                Kind.End => masked.Close,
                _ => ignored.Contains(node.Name) ? masked.Placeholder : masked.Anchor,
            };
            add(node.Spelling);
        }

        return masked.HasWords ? masked.Translate(translator, Escape, cancellation) : original;
    }

    /// <summary>An entity that only the document defines travels as a word.</summary>
    private static void AddText(string markup, MaskedText masked)
    {
        foreach (string part in Entity().Split(markup))
        {
            string text = WebUtility.HtmlDecode(part);
            if (text == part && Entity().IsMatch(part))
                masked.Placeholder(part);
            else
                masked.Text(text);
        }
    }

    [GeneratedRegex("""
        <!--.*?--> | <!\[CDATA\[.*?\]\]> | <[!?][^<>]*>
        | </?(?<name>[\p{L}_:][\w:.-]*) (?:[\s/] (?:[^<>"']|"[^"<]*"|'[^'<]*')*)? >
        | (?<text>[^<]+|<)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex("(&#?[A-Za-z0-9]{1,32};)")]
    private static partial Regex Entity();

    private sealed class Node(Kind kind, string spelling, string name, Node? parent)
    {
        public Kind Kind { get; set; } = kind;

        public string Spelling => spelling;

        public string Name => name;

        public Node? Parent => parent;

        /// <summary>For a start tag, the place of its end tag.</summary>
        public int Partner { get; set; } = -1;

        /// <summary>Whether text lies directly within it.</summary>
        public bool HasText { get; set; }
    }
}
