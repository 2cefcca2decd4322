using Firth.Messages;
using Firth.Text.Scanning;

namespace Firth.Text.Rendering;

/// <summary>Puts a text's formatting codes or its shortcut into a finished translation that lacks them, and changes nothing else.</summary>
internal static class TagTransfer
{
    /// <param name="source">The text with the codes.</param>
    /// <param name="translation">Its translation.</param>
    /// <param name="words">The translation's model words.</param>
    /// <param name="links">From the source's words to those.</param>
    public static Segment AddFormatting(PreparedText source, Segment translation, Token[] words, Link[] links)
    {
        Markup[] tags = Array.FindAll(source.Markup, markup => source.Segment.CodeAt(markup.Start) is { } code && IsFormatting(code));
        var text = new SegmentBuilder();
        int copied = 0;
        foreach ((int index, int position) in MarkupLayout.Place(RenditionOf(source with { Markup = tags }, words, links)))
        {
            Markup tag = tags[index];
            int gapStart = position == 0 ? 0 : position == words.Length ? translation.Length : words[position - 1].End;
            int gapEnd = position == 0 || position == words.Length ? gapStart : words[position].Start;

            // Tags hug the words that they enclose. A lone tag that stood apart from the word before it still does.
            bool standsApart = tag.Role is MarkupRole.Single or MarkupRole.Break && tag.SpaceBefore != ""
                && gapEnd > gapStart && char.IsWhiteSpace(translation.Text[gapStart]);
            int offset = Math.Max(copied, tag.Role == MarkupRole.Opening ? gapEnd : standsApart ? gapStart + 1 : gapStart);
            text.Append(translation, copied..offset);
            copied = offset;

            // The translation was trimmed, so the white space between it and a tag at either end comes from the source.
            bool isFirst = position == 0 && tag.Boundary == 0, isLast = position == words.Length && tag.Boundary == source.Words.Length;
            text.Append(isLast && !isFirst ? tag.SpaceBefore : "").Append(source.Segment, tag.Range);
            text.Append(isFirst || (standsApart && offset == gapEnd) ? tag.SpaceAfter : "");
        }
        return text.Append(translation, copied..).Build();
    }

    /// <inheritdoc cref="AddFormatting"/>
    public static Segment AddShortcut(PreparedText source, Segment translation, Token[] words, Link[] links, WritingHabits habits)
    {
        Rendition rendition = RenditionOf(source, words, links);
        foreach ((RenditionWord word, Token token) in rendition.Words.Zip(words))
            (word.Text, word.IsPlaceholder) = (translation.Text[token.Start..token.End], token.IsProtected);
        ShortcutMarker.Mark(rendition, habits);

        var marked = new Revision(translation);
        foreach ((RenditionWord word, Token token) in rendition.Words.Zip(words).Where(pair => pair.First.Text.Length > pair.Second.Length))
            marked.Replace(token.Start, token.End, word.Text);
        return marked.Result;
    }

    /// <summary>Whether a memory may have the sentence without this code. A typed <c>\n</c> is part of the text.</summary>
    public static bool IsFormatting(Code code) => !code.IsWord && code.Role != CodeRole.Escape && code.Spelling is not ['\\', _];

    // The translation has its placeholders already. They pass for words here, so that the rendition adds and drops none.
    private static Rendition RenditionOf(PreparedText source, Token[] words, Link[] links)
    {
        Token[] unprotected = Array.ConvertAll(source.Words, word => word.IsProtected ? word with { Kind = TokenKind.Word } : word);
        TargetWord[] written = Array.ConvertAll(words, word => new TargetWord(word.Word, IsLiteral: word.IsProtected));
        var rendition = new Rendition(source with { Words = unprotected }, written, links);
        for (int position = 1; position < words.Length; position++)
            rendition.Words[position].GapBefore = words[position].Start > words[position - 1].End ? " " : "";
        return rendition;
    }
}
