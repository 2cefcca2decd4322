using System.Runtime.InteropServices;
using Firth.Messages;
using Firth.Text.Scanning;

namespace Firth.Text.Rendering;

/// <summary>Writes a draft's words and the markup between them as one segment.</summary>
internal sealed class TextComposer(Rendition rendition)
{
    private readonly SegmentBuilder _text = new();
    private readonly PreparedText _source = rendition.Source;

    /// <param name="placements">The markup, in the order of writing.</param>
    /// <param name="wordCount">The number of words that the decoder gave.</param>
    public RenderedText Compose(List<Placement> placements, int wordCount)
    {
        var ranges = new Range?[wordCount];
        _text.Append(Margin(_source.Indent));
        for (int position = 0, next = 0; position <= rendition.Words.Count; position++)
        {
            int first = next;
            while (next < placements.Count && placements[next].Position == position)
                next++;
            WriteBoundary(position, CollectionsMarshal.AsSpan(placements)[first..next]);
            if (position == rendition.Words.Count)
                break;

            // The dot of "U.S." also ends its sentence.
            RenditionWord word = rendition.Words[position];
            bool isSecondDot = word is { Text: ".", GapBefore: "", IsLiteral: false } && first == next && position > 0
                && rendition.Words[position - 1] is { IsPunctuation: false, Text: [.., '.'] };
            int start = _text.Length;
            if (word.IsPlaceholder)
                _text.Append(_source.Segment, _source.Words[word.Echoes].Start.._source.Words[word.Echoes].End);
            else if (!isSecondDot)
                _text.Append(word.Text);
            if (word.Index >= 0)
                ranges[word.Index] = start.._text.Length;
        }

        var words = new Range[wordCount];
        for (int index = 0; index < wordCount; index++)
            words[index] = ranges[index] ?? (index == 0 ? default : words[index - 1].End..words[index - 1].End);
        return new(_text.Append(Margin(_source.Gaps[^1])).Build(), words);
    }

    private string Margin(string typed) => typed != "" && ChangesDirection() ? WritingDirection.WithoutMarks(typed) : typed;

    private bool ChangesDirection() => _source.Words.Any(word => WritingDirection.IsRightToLeft(word.Word))
        != rendition.Words.Exists(word => !word.IsCopy && WritingDirection.IsRightToLeft(word.Word));

    private void WriteBoundary(int position, ReadOnlySpan<Placement> placed)
    {
        string gap = position < rendition.Words.Count ? rendition.Words[position].GapBefore : "";
        Markup[] markup = [.. placed.ToArray().Select(placement => _source.Markup[placement.Markup])];
        if (markup.Length == 0)
        {
            _text.Append(gap);
        }
        else if (IsWholeBoundary(placed) && KeepsSourceSpacing(position, markup, gap))
        {
            _text.Append(markup[0].SpaceBefore);
            foreach (Markup piece in markup)
                _text.Append(_source.Segment, piece.Range).Append(piece.SpaceAfter);
        }
        else
        {
            WriteRespaced(markup, markup.Any(piece => piece.Role == MarkupRole.Break) ? "" : gap);
        }
    }

    /// <summary>Whether this is all the markup that stood between two source words, in its order.</summary>
    private bool IsWholeBoundary(ReadOnlySpan<Placement> placed)
    {
        int first = placed[0].Markup, boundary = _source.Markup[first].Boundary;
        for (int index = 0; index < placed.Length; index++)
        {
            if (placed[index].Markup != first + index || _source.Markup[first + index].Boundary != boundary)
                return false;
        }

        return _source.Markup.ElementAtOrDefault(first - 1)?.Boundary != boundary
            && _source.Markup.ElementAtOrDefault(first + placed.Length)?.Boundary != boundary;
    }

    private bool KeepsSourceSpacing(int position, Markup[] markup, string gap)
    {
        int boundary = markup[0].Boundary;
        bool atStart = position == 0, atEnd = position == rendition.Words.Count;
        if (atStart || atEnd || boundary == 0 || boundary == _source.Words.Length)
            return (atStart && boundary == 0) || (atEnd && boundary == _source.Words.Length);
        if (markup.Any(piece => piece.Role == MarkupRole.Break) || _source.Gaps[boundary] == gap)
            return true;

        // A lone tag may stand for a word or for a space, so only the source knows how it is spaced.
        return markup.Any(piece => piece.Role == MarkupRole.Single) && rendition.Words[position].Origin == boundary
            && !Characters.IsUnspaced(_source.Words[boundary].Word) && !Characters.IsUnspaced(rendition.Words[position].Word)
            && !Characters.IsUnspaced(_source.Words[boundary - 1].Word);
    }

    // Tags hug the words that they enclose, so the gap goes after those that close and before those that open.
    private void WriteRespaced(Markup[] markup, string gap)
    {
        int lastClosing = Array.FindLastIndex(markup, piece => piece.Role == MarkupRole.Closing);
        string pending = gap;
        for (int index = 0; index < markup.Length; index++)
        {
            Markup piece = markup[index];
            if (index > lastClosing && (piece.Role == MarkupRole.Opening || piece.SpaceBefore.Length > 0))
            {
                _text.Append(pending);
                pending = piece.Role == MarkupRole.Single && piece.SpaceAfter.Length > 0 ? gap : "";
            }

            _text.Append(_source.Segment, piece.Range);
        }

        _text.Append(pending);
    }
}
