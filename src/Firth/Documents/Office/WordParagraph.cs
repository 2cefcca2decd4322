using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;
using Firth.Messages;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Firth.Documents;

/// <summary>
/// A paragraph of Word. Objects are moved and never copied, so the paragraphs of a text box in one stay where they were found.
/// </summary>
internal sealed class WordParagraph(Paragraph paragraph, bool isRightToLeft)
{
    // A piece is a container, or one or more siblings: a child of a run stands for a run with that child alone.
    private readonly RunText<OpenXmlElement[]> _text = new();
    private readonly Dictionary<OpenXmlElement, Run> _runOf = [];

    public OfficeText Read()
    {
        AddContent(paragraph);
        return new(_text.ToPassage(LineBreaks.Layout), Replace);
    }

    private static bool IsProperties(OpenXmlElement element) => element.LocalName.EndsWith("Pr", StringComparison.Ordinal);

    private static bool IsContainer(OpenXmlElement element) =>
        element is Hyperlink or InsertedRun or MoveToRun or CustomXmlRun or BidirectionalEmbedding or BidirectionalOverride
        || element is SdtRun { SdtContentRun: not null } control && control.SdtProperties?.GetFirstChild<DataBinding>() is null
        || element.LocalName == "smartTag";

    private static OpenXmlElement InsideOf(OpenXmlElement container) => (container as SdtRun)?.SdtContentRun ?? container;

    private static FieldCharValues? FieldMarkOf(OpenXmlElement element) => (element as FieldChar)?.FieldCharType?.Value;

    // Language, kerning and a font's hint vary from letter to letter without showing.
    private static string LookOf(Run run) => string.Concat(run.RunProperties?
        .Where(property => property is not (W.Languages or NoProof or Kern or Spacing)
            && !(property is RunFonts && property.GetAttributes().All(attribute => attribute.LocalName == "hint")))
        .Select(property => property.OuterXml) ?? []);

    private void AddContent(OpenXmlElement parent)
    {
        OpenXmlElement[] items = [.. parent.Where(child => !IsProperties(child) && child is not ProofError).SelectMany(Split)];
        for (int index = 0; index < items.Length; index++)
        {
            if (FieldMarkOf(items[index]) == FieldCharValues.Begin && FieldAt(items, index) is var (separator, end))
            {
                AddField(items[index..(end + 1)], separator - index);
                index = end;
            }
            else
            {
                AddItem(items[index]);
            }
        }
    }

    private IEnumerable<OpenXmlElement> Split(OpenXmlElement element)
    {
        if (element is not Run run)
            return [element];
        OpenXmlElement[] children = [.. run.Where(child => child is not (RunProperties or LastRenderedPageBreak or SoftHyphen))];
        Array.ForEach(children, child => _runOf[child] = run);
        return children;
    }

    /// <summary>Where the field that begins at an index has its result and its end, unless that lies in another paragraph.</summary>
    private static (int Separator, int End)? FieldAt(OpenXmlElement[] items, int begin)
    {
        for (int index = begin, depth = 0, separator = -1; index < items.Length; index++)
        {
            FieldCharValues? mark = FieldMarkOf(items[index]);
            depth += mark == FieldCharValues.Begin ? 1 : mark == FieldCharValues.End ? -1 : 0;
            separator = mark == FieldCharValues.Separate && depth == 1 ? index : separator;
            if (depth == 0)
                return (separator, index);
        }

        return null;
    }

    /// <summary>Word computes a field's result, such as a page number, but that of a link is text.</summary>
    private void AddField(OpenXmlElement[] field, int separator)
    {
        string instruction = string.Concat(field.OfType<FieldCode>().Select(code => code.Text)).TrimStart();
        if (separator < 0 || !instruction.StartsWith("HYPERLINK", StringComparison.Ordinal))
        {
            _text.Object(field, field.OfType<W.Text>().Any() ? CodeRole.Variable : CodeRole.Markup);
            return;
        }

        _text.Open(field[..(separator + 1)]);
        Array.ForEach(field[(separator + 1)..^1], AddItem);
        _text.Close(field[^1..]);
    }

    private void AddItem(OpenXmlElement item)
    {
        if (item is W.Text or NoBreakHyphen && _runOf.TryGetValue(item, out Run? run))
        {
            _text.Text(item is NoBreakHyphen ? "\u2011" : item.InnerText, LookOf(run), [run]);
        }
        else if (IsContainer(item))
        {
            _text.Open([item]);
            AddContent(InsideOf(item));
            _text.Close([item]);
        }
        else if (item is FieldChar or FieldCode or BookmarkStart or BookmarkEnd or CommentRangeStart or CommentRangeEnd or PermStart
            or PermEnd)
        {
            _text.Half([item]);
        }
        else
        {
            bool isShown = item is SimpleField or SdtRun or SymbolChar or Ruby || item.LocalName == "oMath";
            bool isPicture = item is Drawing or Picture or EmbeddedObject or AlternateContent;
            CodeRole role = item is TabChar or PositionalTab or Break or CarriageReturn ? CodeRole.Break
                : isShown || isPicture ? CodeRole.Variable
                : CodeRole.Markup;
            _text.Object([item], role, isGuess: isPicture);
        }
    }

    private void Replace(Segment translation)
    {
        var open = new Stack<OpenXmlElement>([Emptied(paragraph)]);
        foreach ((PieceKind kind, OpenXmlElement[] items, string text) in _text.Arrange(translation))
        {
            bool isContainer = kind is PieceKind.Opening or PieceKind.Closing && IsContainer(items[0]);
            if (kind == PieceKind.Text)
                open.Peek().Append(TextLike((Run?)items?[0], text));
            else if (kind == PieceKind.Closing && isContainer)
                open.Pop();
            else
                open.Peek().Append(items.Select(Detached).ToArray());
            if (kind == PieceKind.Opening && isContainer)
                open.Push(Emptied(InsideOf(items![0])));
        }

        if (isRightToLeft)
            (paragraph.ParagraphProperties ??= new()).BiDi = new();
        else if (paragraph.ParagraphProperties is { } properties)
            properties.BiDi = null;
    }

    private static OpenXmlElement Emptied(OpenXmlElement parent)
    {
        Array.ForEach([.. parent.Where(child => !IsProperties(child))], child => child.Remove());
        return parent;
    }

    private OpenXmlElement Detached(OpenXmlElement item)
    {
        if (item.Parent is not null)
            item.Remove();
        if (!_runOf.TryGetValue(item, out Run? model))
            return item;
        var run = new Run { RunProperties = (RunProperties?)model.RunProperties?.CloneNode(deep: true) };
        run.AppendChild(item);
        return run;
    }

    private Run TextLike(Run? model, string text)
    {
        var run = new Run(new W.Text(OfficeFormat.Printable(text)) { Space = SpaceProcessingModeValues.Preserve })
        {
            RunProperties = (RunProperties?)model?.RunProperties?.CloneNode(deep: true),
        };
        if (isRightToLeft || run.RunProperties is not null)
            (run.RunProperties ??= new()).RightToLeftText = isRightToLeft ? new() : null;
        return run;
    }
}
