using Firth.Messages;
using Firth.Text.Scanning;

namespace Firth.Text;

/// <summary>A source text, taken apart into the words to decode and what rendering will put back.</summary>
internal sealed record PreparedText
{
    /// <summary>The text as it is read: without escapes, and with no code inside a word. All offsets here count in it.</summary>
    public required Segment Segment { get; init; }

    public string Text => Segment.Text;

    /// <summary>The changes that made <see cref="Segment"/> of what was typed, in order.</summary>
    public Revision[] Revisions { get; init; } = [];

    /// <summary>The model words. One that <see cref="Token.IsProtected"/> is a class word, and must be copied.</summary>
    public required Token[] Words { get; init; }

    /// <summary>The tags and line breaks between the words, in order.</summary>
    public required Markup[] Markup { get; init; }

    /// <summary>The white space before each word, tags aside, and last that which ends the text.</summary>
    public required string[] Gaps { get; init; }

    /// <summary>The white space that starts the text, before any tag.</summary>
    public required string Indent { get; init; }

    public Shortcut? Shortcut { get; init; }

    /// <summary>Whether a word is filled in by position, so that moving it past another such would change what it shows.</summary>
    public bool TakesArgument(int word) => Segment.CodeAt(Words[word].Start) is { Order: CodeOrder.Fixed or CodeOrder.Doubtful };

    /// <summary>Where a word stood in the text before its <see cref="Revisions"/>.</summary>
    public Range PlaceAsTyped(int word) => PlaceAsTyped(Words[word].Start..Words[word].End);

    public Range PlaceAsTyped(Range place) =>
        Enumerable.Reverse(Revisions).Aggregate(place, (range, revision) => revision.InOriginal(range.Start.Value, range.End.Value));

    /// <summary>A word as it was typed.</summary>
    public ReadOnlySpan<char> Typed(int word) => Text.AsSpan(Words[word].Start, Words[word].Length);

    /// <summary>
    /// Cuts the words into runs of at most <paramref name="maxWords"/>: after a sentence if it can, else at a line break, a
    /// clause or a space. Decode each run, and render their translations together.
    /// </summary>
    public Range[] Pieces(int maxWords)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(maxWords, 1);
        HashSet<int> breaks = [.. Markup.Where(markup => markup.Role == MarkupRole.Break).Select(markup => markup.Boundary)];
        int shortest = Math.Max(1, maxWords / 4), start = 0;
        List<Range> pieces = [];
        while (Words.Length - start > maxWords)
        {
            int best = start + shortest;
            for (int cut = best + 1; cut <= Math.Min(start + maxWords, Words.Length - shortest); cut++)
                best = Strength(cut, breaks) >= Strength(best, breaks) ? cut : best;
            pieces.Add(start..best);
            start = best;
        }

        if (start < Words.Length)
            pieces.Add(start..Words.Length);
        return [.. pieces];
    }

    private int Strength(int cut, HashSet<int> breaks)
    {
        char before = Words[cut - 1].Word[0], after = Words[cut].Word[0];
        if (Characters.IsStop(after) || Characters.IsPause(after) || Characters.IsClosing(after) || Characters.IsOpening(before))
            return 0;
        if (Gaps[cut].Length == 0 && !Characters.IsWide(before) && !Characters.IsUnspaced(Words[cut].Word) && !breaks.Contains(cut))
            return 0;
        if (cut > 1 && (Characters.IsClosing(before) || Characters.IsStraightQuote(before)))
            before = Words[cut - 2].Word[0];
        if (Characters.IsStop(before))
            return 5;
        if (before is ';' or ':' or '；' or '：')
            return 4;
        return breaks.Contains(cut) ? 3 : Characters.IsPause(before) ? 2 : 1;
    }
}
