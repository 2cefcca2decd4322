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
}

/// <summary>What became of a document's units: its messages, segments, paragraphs or subtitles.</summary>
/// <param name="Format">What the document was read as.</param>
/// <param name="Drafted">Units that were translated.</param>
/// <param name="Kept">Units that already had a translation, which was left alone.</param>
/// <param name="Failed">Units that were left untranslated, because their draft would have broken a code or a placeholder.</param>
public sealed record DocumentReport(DocumentFormat Format, int Drafted, int Kept, int Failed);
