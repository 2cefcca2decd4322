using System.Text;
using Firth.Text.Scanning;

namespace Firth.Text.Rendering;

/// <summary>Puts a text's tags into a finished translation of it that has none, and changes nothing else there.</summary>
internal static class TagTransfer
{
    public static Markup[] TagsOf(PreparedText text) => Array.FindAll(text.Markup, markup => markup.Text.StartsWith('<'));

    /// <summary>The text without its tags, as the readers of TMX and XLIFF give a segment without its formatting codes.</summary>
    public static string Strip(PreparedText source)
    {
        var text = new StringBuilder();
        (int copied, bool afterLoneTag) = (0, false);
        foreach (Markup tag in TagsOf(source))
        {
            Append(source.Text.AsSpan(copied..tag.Start));
            afterLoneTag |= IsLone(tag);
            copied = tag.Start + tag.Text.Length;
        }

        Append(source.Text.AsSpan(copied));
        return text.ToString();

        void Append(ReadOnlySpan<char> run)
        {
            if (run.IsEmpty)
                return;
            if (afterLoneTag && text.Length > 0 && Characters.WouldRunTogether(text[^1], run[0]))
                text.Append(' ');
            text.Append(run);
            afterLoneTag = false;
        }
    }

    /// <param name="source">The text with the tags.</param>
    /// <param name="translation">Its translation.</param>
    /// <param name="words">The translation's model words.</param>
    /// <param name="links">From the source's words to those.</param>
    public static string Apply(PreparedText source, string translation, Token[] words, Link[] links)
    {
        Markup[] tags = TagsOf(source);
        var text = new StringBuilder();
        int copied = 0;
        foreach ((int index, int position) in MarkupLayout.Place(RenditionOf(source with { Markup = tags }, words, links)))
        {
            Markup tag = tags[index];
            int gapStart = position == 0 ? 0 : position == words.Length ? translation.Length : words[position - 1].End;
            int gapEnd = position == 0 || position == words.Length ? gapStart : words[position].Start;

            // Tags hug the words that they enclose. A lone tag that stood apart from the word before it still does.
            bool standsApart = IsLone(tag) && tag.SpaceBefore != "" && gapEnd > gapStart && char.IsWhiteSpace(translation[gapStart]);
            int offset = Math.Max(copied, tag.Role == MarkupRole.Opening ? gapEnd : standsApart ? gapStart + 1 : gapStart);
            text.Append(translation.AsSpan(copied..offset));
            copied = offset;

            // The translation was trimmed, so the white space between it and a tag at either end comes from the source.
            bool isFirst = position == 0 && tag.Boundary == 0, isLast = position == words.Length && tag.Boundary == source.Words.Length;
            text.Append(isLast && !isFirst ? tag.SpaceBefore : "").Append(tag.Text);
            text.Append(isFirst || (standsApart && offset == gapEnd) ? tag.SpaceAfter : "");
        }

        return text.Append(translation.AsSpan(copied)).ToString();
    }

    private static bool IsLone(Markup tag) => tag.Role is MarkupRole.Single or MarkupRole.Break;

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
