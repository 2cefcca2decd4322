using System.Globalization;
using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Firth.Input;

namespace Firth.Documents;

/// <summary>
/// Which element each token lies in, as the WHATWG standard builds a page: with implied end tags, and misnested ones mended. A tree
/// cannot be written back as the page was typed, so AngleSharp is given a skeleton in which each tag and text is only its number.
/// </summary>
internal static class HtmlTree
{
    /// <summary>Browsers stop nesting here too.</summary>
    private const int Deepest = 512;

    /// <summary>For each start tag and each text that shows, the start tag of its parent. -1 for other tokens, and at the top.</summary>
    public static int[] Parents(List<HtmlToken> tokens, TextDocument document)
    {
        int[] parents = new int[tokens.Count];
        Array.Fill(parents, -1);
        using IDocument page = Parse(Skeleton(tokens, document.Text), tokens, document);
        var open = new Stack<(INode Node, int Parent)>([(page, -1)]);
        while (open.TryPop(out var visit))
        {
            (INode node, int parent) = visit;
            IEnumerable<int> numbers = node is IText text ? NumbersIn(text.Data) : NumbersIn((node as IElement)?.GetAttribute("n"));

            // An element that is opened again after a misnested end tag keeps its first parent.
            foreach (int token in numbers.Where(token => token > parent && parents[token] < 0))
                parents[token] = parent;
            int inner = node is IElement && numbers.Any() ? numbers.First() : parent;
            foreach (INode child in ((node as AngleSharp.Html.Dom.IHtmlTemplateElement)?.Content ?? node).ChildNodes.Reverse())
                open.Push((child, inner));
        }

        return parents;
    }

    private static IEnumerable<int> NumbersIn(string? text) =>
        text?.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(number => int.TryParse(number, out int token) ? token : -1)
            .Where(token => token >= 0) ?? [];

    private static string Skeleton(List<HtmlToken> tokens, string text)
    {
        var skeleton = new StringBuilder("<!doctype html>");
        foreach ((int number, HtmlToken token) in tokens.Index())
        {
            // Its text is raw to the very end of the page, where the numbers of later tags would be taken for those of texts.
            string name = token.Name == "plaintext" ? "pre" : token.Name;
            if (token.Kind == HtmlTokenKind.Text && !text.AsSpan(token.Start..token.End).IsWhiteSpace())
                skeleton.Append(CultureInfo.InvariantCulture, $"{number} ");
            if (token.Kind == HtmlTokenKind.StartTag)
                skeleton.Append(CultureInfo.InvariantCulture, $"<{name} n={number}>");
            if (token.Kind == HtmlTokenKind.EndTag || token.ClosesItself && !token.IsVoid)
                skeleton.Append(CultureInfo.InvariantCulture, $"</{name}>");
        }

        return skeleton.ToString();
    }

    private static IDocument Parse(string skeleton, List<HtmlToken> tokens, TextDocument document)
    {
        // An element gets its parent only after it is made, so each is measured when the next one comes.
        IElement? last = null;
        return new HtmlParser(new HtmlParserOptions { OnCreated = (element, _) => { CheckDepth(last); last = element; } })
            .ParseDocument(skeleton);

        void CheckDepth(IElement? element)
        {
            int depth = 0;
            for (INode? node = element; node is not null; node = node.Parent)
                depth++;
            if (depth > Deepest)
                throw InputLimits.TooDeep(
                    document.File.Name, document.LineOf(tokens[NumbersIn(element!.GetAttribute("n")).FirstOrDefault()].Start), Deepest);
        }
    }
}
