using System.Text.RegularExpressions;
using Firth.Messages;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>
/// Reads a book by verse. A verse that runs over paragraphs or lines of poetry is one text, in which their markers are codes. A
/// heading, a note and a caption are each a text of their own. Any text can be read.
/// </summary>
internal sealed partial class UsfmReader(TextDocument document)
{
    private const string NoteKey = " note";

    private readonly Match[] _markers = [.. Marker().Matches(document.Text).Cast<Match>()];
    private readonly Dictionary<string, int> _keys = [];
    private (string Book, string Chapter, string Verse) _place = ("", "0", "0");

    private string Text => document.Text;

    public static bool IsNote(Unit unit) => unit.Key!.Contains(NoteKey, StringComparison.Ordinal);

    public Document Read()
    {
        if (_markers is [] && !string.IsNullOrWhiteSpace(Text))
            throw InputException.In(document.File.Name, @"it has no marker such as \id or \v. Is this USFM?");
        for (int index = 0, next; index < _markers.Length; index = next)
        {
            string name = NameOf(index);
            for (next = index + 1; next < _markers.Length && !EndsText(name, next);)
                next++;
            ReadBlock(index, next, name);
        }

        // The text may now be in another encoding than \ide says.
        if (!document.Source.IsUnicode && StatedEncoding().Match(Text).Groups[1] is { Success: true } stated)
            document.Finish = (edits, _) => edits.Replace(stated.Index, stated.Index + stated.Length, "UTF-8");
        return document;
    }

    private static bool IsBlock(string name) =>
        name is "v" or "c" || Body().IsMatch(name) || Heading().IsMatch(name) || Fixed().IsMatch(name);

    /// <summary>USFM cannot escape a backslash that would start a marker.</summary>
    private static string Escape(string text) => Marker().Replace(text, marker => '/' + marker.Value[1..]).Replace('\u00A0', '~');

    private string NameOf(int marker) => _markers[marker].Groups["name"].Value + _markers[marker].Groups["end"].Value;

    private int StartOf(int marker) => marker < _markers.Length ? _markers[marker].Index : Text.Length;

    private int EndOf(int marker) => _markers[marker].Index + _markers[marker].Length;

    /// <summary>A verse goes on past the marker of a paragraph or line, if text follows that.</summary>
    private bool EndsText(string block, int marker)
    {
        if (!IsBlock(NameOf(marker)))
            return false;
        if (block != "v" && !(Body().IsMatch(block) && _place.Verse != "0"))
            return true;
        for (; marker < _markers.Length && Body().IsMatch(NameOf(marker)); marker++)
        {
            if (!Text.AsSpan(EndOf(marker)..StartOf(marker + 1)).IsWhiteSpace())
                return false;
        }

        return marker == _markers.Length || IsBlock(NameOf(marker));
    }

    private void ReadBlock(int first, int next, string name)
    {
        int start = EndOf(first);
        if (name is "v" or "c" or "id")
        {
            Match word = FirstWord().Match(Text, start, StartOf(first + 1) - start);
            string value = word.Groups[1].Value;
            _place = name == "id" ? (value.ToUpperInvariant(), "0", "0") : name == "c"
                ? (_place.Book, value, "0") : _place with { Verse = value };
            start += word.Length;
        }

        if (name is "c" || Fixed().IsMatch(name))
            return;
        bool isVerse = name == "v" || Body().IsMatch(name) && _place.Verse != "0";
        AddText(IsBlock(name) ? first + 1 : first, next, IsBlock(name) ? start : StartOf(first), StartOf(next), isVerse ? "" : $" {name}");
    }

    /// <summary>
    /// Adds the text between two offsets, among the markers from <paramref name="index"/> to before <paramref name="next"/>.
    /// </summary>
    private void AddText(int index, int next, int start, int end, string kind)
    {
        start = end - Text.AsSpan(start..end).TrimStart().Length;
        end = Math.Max(start, Text.AsSpan(..end).TrimEnd().Length);
        var passage = new PassageBuilder(LineBreaks.Spaces);
        int at = start;
        for (; index < next; index++)
        {
            string name = NameOf(index);
            int last = index;

            // A paragraph marker takes the line end before it, and a closing marker the attributes.
            ReadOnlySpan<char> before = Text.AsSpan(Math.Min(at, StartOf(index))..StartOf(index));
            int length = Body().IsMatch(name) ? before.TrimEnd().Length : name is [.., '*'] && before.Contains('|')
                ? before.IndexOf('|') : before.Length;
            passage.Text(before[..length].ToString().Replace('~', '\u00A0'));
            at += length;
            if (Body().IsMatch(name))
            {
                while (last + 1 < next && Body().IsMatch(NameOf(last + 1)) && Text.AsSpan(EndOf(last)..StartOf(last + 1)).IsWhiteSpace())
                    last++;
                passage.Single(new Code(CodeRole.Break, Take(EndOf(last))) { Order = CodeOrder.Half });
            }
            else if (Aside().IsMatch(name) || name.Contains('-') || name == "ts")
            {
                last = LastOfAside(index, next, name);
                ReadAside(index, last, name, end);
                passage.Single(Take(NameOf(last) is [.., '*'] ? EndOf(last) : StartOf(last + 1)));
            }
            else if (name is [.. var opened, '*'])
            {
                passage.Close(opened, Take(EndOf(index)));
            }
            else
            {
                passage.Open(name, Take(EndOf(index)));
            }

            index = last;
        }

        Passage text = passage.Text(Take(end).Replace('~', '\u00A0')).Build();
        if (text.HasWords())
            document.AddProse(text, start, end, draft => draft.Write(Escape), NewKey(kind));

        string Take(int until)
        {
            (int from, at) = (at, Math.Max(at, Math.Min(until, end)));
            return Text[from..at];
        }
    }

    /// <summary>The end marker of a note or milestone. One that lacks it ends with its verse, or for a milestone with itself.</summary>
    private int LastOfAside(int first, int next, string name)
    {
        if (!Aside().IsMatch(name))
            return first + 1 < next && NameOf(first + 1) == "*" ? first + 1 : first;
        int last = first + 1;
        while (last < next && NameOf(last) != name + '*' && !IsBlock(NameOf(last)))
            last++;
        return last < next && NameOf(last) == name + '*' ? last : last - 1;
    }

    /// <summary>Of a note, the text and the quotations are translated, and the caller and the references stay.</summary>
    private void ReadAside(int first, int last, string name, int limit)
    {
        if (name == "fig" && Text.AsSpan(EndOf(first)..StartOf(first + 1)).IndexOf('|') is > 0 and int caption)
            AddText(0, 0, EndOf(first), EndOf(first) + caption, NoteKey);
        if (name is not ("f" or "fe" or "ef"))
            return;

        int stop = NameOf(last) == name + '*' ? last : last + 1;
        for (int part = first, next; part < stop; part = next)
        {
            for (next = part + 1; next < stop && NameOf(next) is not ['f', ..];)
                next++;
            int start = EndOf(part) + (part == first ? FirstWord().Match(Text, EndOf(part), StartOf(part + 1) - EndOf(part)).Length : 0);
            if (NameOf(part) is not ("fr" or "fv" or "fm"))
                AddText(part + 1, next, Math.Min(start, limit), Math.Min(StartOf(next), limit), NoteKey);
        }
    }

    /// <summary>The part of a verse that follows a heading counts as the same verse.</summary>
    private string NewKey(string kind)
    {
        string verse = $"{_place.Book} {_place.Chapter}:{_place.Verse}".TrimStart();
        int count = _keys[verse + kind] = _keys.GetValueOrDefault(verse + kind) + 1;
        return count == 1 ? verse + kind : kind == "" ? $"{verse}{(char)('a' + (count - 1) % 26)}" : Invariant($"{verse}{kind} {count}");
    }

    // The one space after an opening marker is part of it.
    [GeneratedRegex(@"\\\+?(?<name>[A-Za-z][A-Za-z0-9]*(-[se]\b)?|(?=\*))((?<end>\*)|[ ]|\r?\n(?!\\))?")]
    private static partial Regex Marker();

    [GeneratedRegex(@"\A\s*([^\s\\]*)\s?")]
    private static partial Regex FirstWord();

    /// <summary>The paragraphs, lines of poetry, list items and table cells that verses are set in.</summary>
    [GeneratedRegex(@"\A(p|m|po|pr|cls|pmo|pm|pmc|pmr|pi|mi|nb|pc|ph|b|pb|q|qr|qc|qm|qd|lh|li|lf|lim|tr|t[hc][rc]?)[0-9]?\z")]
    private static partial Regex Body();

    /// <summary>Titles, headings and introductions.</summary>
    [GeneratedRegex(@"\A(h|toca?|mte?|ms|s|d|sp|sd|qa|cl|cd|lit|periph|esbe?|i(mte?|s|p[iqr]?|m[iq]?|q|b|li|ot?|ex|e))[0-9]?\z")]
    private static partial Regex Heading();

    /// <summary>Paragraphs that hold settings, remarks or references.</summary>
    [GeneratedRegex(@"\A(id|ide|usfm|sts|rem|restore|r|mr|sr|cp)\z")]
    private static partial Regex Fixed();

    /// <summary>Notes, references, figures and other numbers, which the sentence reads past.</summary>
    [GeneratedRegex(@"\A(f|fe|ef|x|ex|fig|rq|ior|va|vp|ca|cat|xt)\z")]
    private static partial Regex Aside();

    [GeneratedRegex(@"\\ide[ ]+([^\r\n\\]+)")]
    private static partial Regex StatedEncoding();
}
