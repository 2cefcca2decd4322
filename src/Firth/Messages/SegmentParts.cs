using System.Text;

namespace Firth.Messages;

/// <summary>Questions about the parts of a segment.</summary>
internal static class SegmentParts
{
    /// <summary>The code that starts at an offset, if one does.</summary>
    public static Code? CodeAt(this Segment segment, int start) =>
        segment.Codes.AsSpan().BinarySearch(new StartsAt(start)) is >= 0 and int index ? segment.Codes[index] : null;

    /// <summary>The stretches of text between the codes, empty ones included.</summary>
    public static IEnumerable<(int Start, int End)> Runs(this Segment segment) =>
        segment.Codes.Select(code => code.End).Prepend(0).Zip(segment.Codes.Select(code => code.Start).Append(segment.Length));

    /// <summary>Whether there is anything to translate: a letter outside the codes, or a choice.</summary>
    public static bool HasWords(this Segment segment) => segment.Codes.Any(code => code.Choice is not null)
        || segment.Runs().Any(run => segment.Text[run.Start..run.End].EnumerateRunes().Any(Rune.IsLetter));

    /// <summary>Where the segment stands between its leading and trailing white space.</summary>
    public static (int Start, int End) Core(this Segment segment)
    {
        (int start, int end) = (segment.Length - segment.Text.AsSpan().TrimStart().Length, segment.Text.AsSpan().TrimEnd().Length);
        return segment.Codes is []
            ? (start, Math.Max(start, end))
            : (Math.Min(start, segment.Codes[0].Start), Math.Max(end, segment.Codes[^1].End));
    }

    /// <summary>Reads each <see cref="CodeRole.Escape"/> as the text that it stands for.</summary>
    public static Revision Unescape(this Segment segment)
    {
        var revision = new Revision(segment);
        foreach (Code code in segment.Codes.Where(code => code.Role == CodeRole.Escape))
            revision.Replace(code.Start, code.End, code.Meaning);
        return revision;
    }

    /// <summary>The same text, with each code changed.</summary>
    public static Segment WithCodes(this Segment segment, Func<Code, Code> change) =>
        new(segment.Text, [.. segment.Codes.Select(change)], segment.Context);

    /// <summary>The same text, with each of the file's own codes spelled anew.</summary>
    public static Segment WithMarkup(this Segment segment, Func<string, string> respell)
    {
        var revision = new Revision(segment);
        foreach (Code code in segment.Codes.Where(code => code.IsNative))
        {
            if (respell(code.Spelling) is var spelling && spelling != code.Spelling)
                revision.Replace(code.Start, code.End, code with { Spelling = spelling });
        }
        return revision.Result;
    }

    /// <summary>
    /// Gives the places of a translation's formatting codes that may not be reordered to those codes in the source's order. They may
    /// then dress other words, but the file is valid.
    /// </summary>
    public static Segment InFixedOrderOf(this Segment translation, Segment source)
    {
        (Code[] wanted, Code[] placed) = (Fixed(source), Fixed(translation));
        if (wanted.Length != placed.Length || wanted.Select(code => code.Spelling).SequenceEqual(placed.Select(code => code.Spelling)))
            return translation;
        var revision = new Revision(translation);
        foreach ((Code place, Code code) in placed.Zip(wanted))
            revision.Replace(place.Start, place.End, code);
        return revision.Result;

        static Code[] Fixed(Segment segment) => Array.FindAll(segment.Codes, code => code is { IsNative: true, IsWord: false }
            && (code.Role == CodeRole.Closing ? segment.Codes[code.Partner] : code).Order == CodeOrder.Fixed);
    }

    /// <summary>
    /// Whether a translation has each of a file's own codes exactly once, with its partner, and in order where that matters.
    /// </summary>
    public static bool KeepsNativeCodesOf(this Segment translation, Segment source)
    {
        return Inventory(translation).SequenceEqual(Inventory(source))
            && InOrder(translation, CodeOrder.Fixed).SequenceEqual(InOrder(source, CodeOrder.Fixed))
            && InOrder(translation, CodeOrder.Half).SequenceEqual(InOrder(source, CodeOrder.Half));

        static IEnumerable<string> Inventory(Segment segment) => segment.Codes.Where(code => code.IsNative)
            .Select(code => $"{code.Spelling}\0{(code.Partner < 0 ? "" : segment.Codes[code.Partner].Spelling)}")
            .Order(StringComparer.Ordinal);

        static IEnumerable<string> InOrder(Segment segment, CodeOrder order) =>
            segment.Codes.Where(code => code.IsNative && code.Order == order).Select(code => code.Spelling);
    }

    private readonly struct StartsAt(int offset) : IComparable<Code>
    {
        public int CompareTo(Code? other) => offset - other!.Start;
    }
}
