namespace Firth.Documents;

/// <summary>The kinds of document that can be translated in place.</summary>
public enum DocumentFormat
{
    /// <summary>Paragraphs of plain text. The translation has as many lines as the original.</summary>
    PlainText,

    /// <summary>A gettext catalogue or template. Drafts are marked fuzzy.</summary>
    Po,

    /// <summary>XLIFF 1.x or 2.x, sdlxliff or mqxliff. Drafts are marked as needing review.</summary>
    Xliff,

    /// <summary>An HTML page or fragment.</summary>
    Html,

    /// <summary>SubRip subtitles.</summary>
    Srt,

    /// <summary>WebVTT subtitles.</summary>
    WebVtt,

    /// <summary>Messages in nested JSON, as i18next and most web libraries keep them.</summary>
    Json,

    /// <summary>Flutter's application resource bundles.</summary>
    Arb,

    /// <summary>Messages in YAML, as Rails and Symfony keep them.</summary>
    Yaml,

    /// <summary>Android's <c>strings.xml</c>.</summary>
    Android,

    /// <summary>Apple's <c>.strings</c>.</summary>
    AppleStrings,

    /// <summary>Xcode's <c>.xcstrings</c>. Drafts are marked as needing review.</summary>
    StringCatalog,

    /// <summary>Java's <c>.properties</c>.</summary>
    Properties,

    /// <summary>.NET's <c>.resx</c> and <c>.resw</c>.</summary>
    Resx,

    /// <summary>Qt Linguist's <c>.ts</c>. Drafts are marked unfinished.</summary>
    Qt,

    /// <summary>CommonMark with GitHub's extensions and front matter.</summary>
    Markdown,

    /// <summary>A Word document.</summary>
    Docx,

    /// <summary>A PowerPoint presentation.</summary>
    Pptx,

    /// <summary>An Excel workbook.</summary>
    Xlsx,

    /// <summary>An OpenDocument text.</summary>
    Odt,

    /// <summary>A book of Scripture in USFM.</summary>
    Usfm,
}

/// <summary>What became of a document's units: its messages, segments, paragraphs or subtitles.</summary>
/// <param name="Format">What the document was read as.</param>
/// <param name="Drafted">Units that were translated.</param>
/// <param name="Kept">Units that already had a translation, which was left alone.</param>
/// <param name="Failed">Units that were left untranslated, because their draft would have broken a code or a placeholder.</param>
public sealed record DocumentReport(DocumentFormat Format, int Drafted, int Kept, int Failed)
{
    /// <summary>How many of those kept have only a fuzzy match or a draft. See <see cref="Engine.DocumentOptions.Redraft"/>.</summary>
    public int Unreviewed { get; init; }
}
