using Firth.Messages;
using Firth.Text.Rendering;

namespace Firth.Pipeline.Recalling;

/// <summary>
/// Gives an approved translation the codes of a new text that differs from its source only in those. The two sources' codes
/// correspond by their order, and the translation's to its own source's by spelling or by argument.
/// </summary>
internal static class CodeMapping
{
    /// <summary>The translation with the wanted text's variables, or null if it cannot hold each of them where it must be.</summary>
    public static Segment? SwapVariables(Segment source, Segment translation, Segment wanted) =>
        Swap(source, translation, wanted, code => code is { Role: CodeRole.Variable, Choice: null });

    /// <summary>The translation with the wanted text's formatting, or null unless that is laid out like the source's.</summary>
    public static Segment? SwapFormatting(Segment source, Segment translation, Segment wanted) =>
        Layout(source).SequenceEqual(Layout(wanted)) ? Swap(source, translation, wanted, TagTransfer.IsFormatting) : null;

    /// <summary>The translation without formatting, or null if it has some of its own, which the source lacks.</summary>
    public static Segment? StripFormatting(Segment source, Segment translation)
    {
        HashSet<string> known = [.. source.Codes.Select(code => code.Spelling)];
        var stripped = new Revision(translation);
        foreach (Code code in translation.Codes.Where(TagTransfer.IsFormatting))
        {
            if (!known.Contains(code.Spelling) || code.Order == CodeOrder.Fixed)
                return null;
            stripped.Replace(code.Start, code.End, code.Role == CodeRole.Break ? " " : "");
        }
        (int start, int end) = stripped.Result.Core();
        return stripped.Result[start..end];
    }

    private static IEnumerable<(CodeRole, int)> Layout(Segment segment) => segment.Codes.Where(TagTransfer.IsFormatting)
        .Select(code => (code.Role, segment.Text.AsSpan(0, code.Start).Count(' ') - SpacesInCodesBefore(segment, code)));

    private static int SpacesInCodesBefore(Segment segment, Code code) =>
        segment.Codes.TakeWhile(other => other.Start < code.Start).Sum(other => other.Spelling.AsSpan().Count(' '));

    private static Segment? Swap(Segment source, Segment translation, Segment wanted, Func<Code, bool> isOfKind)
    {
        (Code[] old, Code[] fresh) = ([.. source.Codes.Where(isOfKind)], [.. wanted.Codes.Where(isOfKind)]);
        if (old.Length != fresh.Length)
            return null;
        if (old.Zip(fresh).All(pair => pair.First.Spelling == pair.Second.Spelling && !pair.Second.IsNative))
            return translation;

        var swapped = new Revision(translation);
        List<int> used = [];
        foreach (Code code in translation.Codes.Where(isOfKind))
        {
            if (Counterpart(code, old, used) is not (>= 0 and int index) || (used.Contains(index) && fresh[index].IsNative))
                return null;
            used.Add(index);
            swapped.Replace(code.Start, code.End, fresh[index]);
        }
        int[] ordered = [.. used.Where(index => fresh[index].Order == CodeOrder.Fixed)];
        return used.Distinct().Count() == fresh.Length && ordered.SequenceEqual(ordered.Distinct().Order()) ? swapped.Result : null;
    }

    // Of codes that are spelled alike, the first that is free. A translation may number what its source did not: %2$s.
    private static int Counterpart(Code code, Code[] old, List<int> used)
    {
        int[] alike = [.. Enumerable.Range(0, old.Length).Where(index => old[index].Spelling == code.Spelling)];
        if (alike is [.., int last])
            return alike.Except(used).FirstOrDefault(last);
        return code.Arguments is [{ Name: var name }] && int.TryParse(name.TrimEnd('$'), out int number)
            && old.All(other => other.Order == CodeOrder.Fixed) && number <= old.Length
                ? number - 1
                : -1;
    }
}
