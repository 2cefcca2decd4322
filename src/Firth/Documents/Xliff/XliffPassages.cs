using Firth.Formats;
using Firth.Messages;

namespace Firth.Documents;

/// <summary>Reads the inline markup of XLIFF as codes, with the constraints that the file puts on them.</summary>
internal sealed class XliffPassages(TextDocument document)
{
    public Passage Of(XliffSegment segment, MarkupNode side, Markers open)
    {
        var passage = new PassageBuilder(segment.KeepsSpace ? LineBreaks.Layout : LineBreaks.Spaces);
        AddContent(side, passage, open, translates: side.Inherited("translate") != "no");
        return passage.Build(segment.Context);
    }

    private static CodeOrder OrderOf(MarkupNode code) => code["canReorder"] is null or "yes" ? CodeOrder.Free : CodeOrder.Fixed;

    private void AddContent(MarkupNode element, PassageBuilder passage, Markers open, bool translates)
    {
        foreach (MarkupNode child in element.Children)
        {
            string markup = child.Text is null ? document.Slice(child.Start, child.End) : "";
            bool isProtected = InlineCodes.IsProtected(child) && !child.Descendants().Any(node => node["translate"] == "yes");
            if (child.Text is not null)
            {
                AddText(child.Text, passage, open is [.., var last] ? last.Translates : translates);
            }
            else if (child.Name is "bpt" or "bx" or "sc" or "sm")
            {
                passage.Open(child["rid"] ?? child["id"] ?? "", markup, OrderOf(child));
                if (child["translate"] is { } says)
                    open.Add((child["id"], says == "yes"));
            }
            else if (child.Name is "ept" or "ex" or "ec" or "em")
            {
                passage.Close(child["rid"] ?? child["startRef"] ?? child["id"] ?? "", markup);
                open.RemoveAll(marker => marker.Id == child["startRef"]);
            }
            else if (isProtected || InlineText.IsDeletion(child) || InlineText.IsNativeCode(child) || child.Children.Count == 0)
            {
                AddEmptyCode(child, markup, passage);
            }
            else
            {
                passage.Open(null, document.Slice(child.Start, child.ContentStart), OrderOf(child));
                AddContent(child, passage, child["translate"] is null ? open : [], child["translate"] is { } says
                    ? says == "yes" : translates);
                passage.Close(null, document.Slice(child.ContentEnd, child.End));
            }
        }
    }

    private static void AddText(string text, PassageBuilder passage, bool translates)
    {
        if (translates || string.IsNullOrWhiteSpace(text))
            passage.Text(text);
        else
            passage.Protected(text, XmlCharacters.Escape);
    }

    private static void AddEmptyCode(MarkupNode element, string markup, PassageBuilder passage)
    {
        if (InlineCodes.HalfOf(element) is not var (key, opens))
        {
            Code code = InlineCodes.Describe(element) with { Spelling = markup };
            passage.Single(code.IsWord ? code : code with { Order = OrderOf(element) });
        }
        else if (opens)
        {
            passage.Open(key, markup);
        }
        else
        {
            passage.Close(key, markup);
        }
    }

    /// <summary>The markers that are open and say whether to translate. They may span the segments of a unit.</summary>
    internal sealed class Markers : List<(string? Id, bool Translates)>;
}
