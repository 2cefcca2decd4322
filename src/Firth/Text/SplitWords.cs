using Firth.Messages;
using Firth.Text.Scanning;

namespace Firth.Text;

/// <summary>
/// Mends words that formatting cuts in two, as a drop capital or a link around a stem does. No translation has the same parts, so
/// the codes move to the word's edges, in their order.
/// </summary>
internal static class SplitWords
{
    /// <param name="segment">The text.</param>
    /// <param name="isKnown">Tells a cut word from two that only lack a space, as the items of a menu may.</param>
    public static Revision Mend(Segment segment, Func<string, bool> isKnown)
    {
        var revision = new Revision(segment);
        (string text, Code[] codes) = (segment.Text, segment.Codes);
        for (int first = 0, last; first < codes.Length; first = last + 1)
        {
            (int start, int end, last) = (codes[first].Start, codes[first].Start, first);
            while (start > (first == 0 ? 0 : codes[first - 1].End) && IsLetter(text, start - 1))
                start--;
            if (start == end)
                continue;

            // The word goes on for as long as paired codes lead to more letters.
            List<string> parts = [text[start..end]];
            for (int next = first; next < codes.Length && codes[next].Partner >= 0 && codes[next].Start == end; next++)
            {
                end = codes[next].End;
                while (end < (next + 1 < codes.Length ? codes[next + 1].Start : text.Length) && IsLetter(text, end))
                    end++;
                if (end > codes[next].End)
                {
                    parts.Add(text[codes[next].End..end]);
                    last = next;
                }
            }

            if (parts.Count > 1 && IsOneWord(parts, isKnown))
                revision.Replace(start, codes[last].End + parts[^1].Length, word => Write(word, codes[first..(last + 1)], parts));
        }
        return revision;
    }

    private static bool IsLetter(string text, int index) => Characters.ClassAt(text, index) is CharacterClass.Letter or CharacterClass.Mark;

    private static bool IsOneWord(List<string> parts, Func<string, bool> isKnown) =>
        isKnown(string.Concat(parts)) || (parts.Skip(1).All(part => char.IsLower(part[0])) && !parts.All(part => isKnown(part)));

    private static void Write(SegmentBuilder word, Code[] inside, List<string> parts)
    {
        int leading = inside.TakeWhile(code => code.Role == CodeRole.Opening).Count();
        Array.ForEach(inside[..leading], code => word.Append(code));
        word.Append(string.Concat(parts));
        Array.ForEach(inside[leading..], code => word.Append(code));
    }
}
