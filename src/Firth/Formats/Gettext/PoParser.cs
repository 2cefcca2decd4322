using System.Text;
using System.Text.RegularExpressions;
using Firth.Input;
using static System.FormattableString;

namespace Firth.Formats;

/// <summary>Streams the entries of a PO file. A fault spoils only its own entry.</summary>
internal sealed partial class PoParser
{
    private const int LongestComment = 2000;

    private readonly TextInput _input;
    private readonly StringBuilder _value = new();
    private PoEntry _entry = new();
    private string? _keyword;
    private long _entryLength;

    private PoParser(TextInput input) => _input = input;

    public static bool Recognizes(ReadOnlySpan<char> head) => Start().IsMatch(head);

    public static IEnumerable<PoEntry> Parse(TextInput input)
    {
        var parser = new PoParser(input);
        while (input.ReadLine() is { } line)
        {
            if (parser.Add(line.AsSpan().Trim()) is { } finished)
                yield return finished;
        }

        if (parser._entry.Line > 0)
            yield return parser.Finish();
    }

    /// <summary>Takes in a line, and returns the entry before it if the line starts another.</summary>
    private PoEntry? Add(ReadOnlySpan<char> line)
    {
        bool isObsolete = line.StartsWith("#~") && !line.StartsWith("#~|");
        line = isObsolete ? line[2..].TrimStart() : line;
        if (line.IsEmpty)
            return null;

        int quote = line.IndexOf('"');
        ReadOnlySpan<char> keyword = line[0] == '#' ? "#" : quote < 0 ? line : line[..quote].TrimEnd();
        bool startsEntry = keyword is "#" ? _entry.FirstTranslationLine > 0
            : keyword is "msgctxt" or "msgid" && (_entry.FirstTranslationLine > 0 || _keyword is "msgid" or "msgid_plural");
        PoEntry? finished = startsEntry ? Finish() : null;
        if ((_entryLength += line.Length) > InputLimits.RecordLength)
            throw InputLimits.TooLong(_input.Name, _input.Line, "entry");

        _entry.IsObsolete |= isObsolete;
        if (_entry.FirstLine == 0)
            _entry.FirstLine = _input.Line;
        if (keyword is "#")
            AddComment(line);
        else if (keyword is not "domain")
            AddField(keyword, line[keyword.Length..]);
        return finished;
    }

    private void AddComment(ReadOnlySpan<char> line)
    {
        if (line.StartsWith("#,"))
        {
            _entry.Flags.AddRange(line[2..].ToString().Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries));
            _entry.FlagsLine = _input.Line;
        }
        else if (line.StartsWith("#.") && _entry.Comment is not { Length: > LongestComment })
        {
            _entry.Comment = $"{_entry.Comment} {line[2..].Trim()}".TrimStart();
        }
        else if (line.StartsWith("#|") && _entry.Line == 0)
        {
            _entry.Line = _input.Line;
        }
    }

    private void AddField(ReadOnlySpan<char> keyword, ReadOnlySpan<char> literals)
    {
        if (_entry.Line == 0)
            _entry.Line = _input.Line;
        if (!keyword.IsEmpty)
        {
            StoreValue();
            _keyword = keyword.ToString();
            if (keyword.StartsWith("msgstr") && _entry.FirstTranslationLine == 0)
                _entry.FirstTranslationLine = _input.Line;
        }

        _entry.LastLine = _input.Line;
        bool isKnown = _keyword is "msgctxt" or "msgid" or "msgid_plural" or "msgstr" || IsPluralForm(_keyword);
        if (!isKnown)
            _entry.Fault ??= (_input.Line, "this line is no comment, keyword or string");
        else if (!PoString.TryAppend(literals, _value, _input.Encoding))
            _entry.Fault ??= (_input.Line, "a quotation mark is missing, or one inside the text lacks its backslash");
    }

    private static bool IsPluralForm(string? keyword) =>
        keyword is not null && keyword.StartsWith("msgstr[", StringComparison.Ordinal);

    private void StoreValue()
    {
        string value = _value.ToString();
        int form = _entry.Translations.Count;
        _value.Clear();
        if (_keyword == "msgctxt")
            _entry.Context = value;
        else if (_keyword == "msgid")
            _entry.Id = value;
        else if (_keyword == "msgid_plural")
            _entry.PluralId = value;
        else if (_keyword == "msgstr" ? form == 0 : _keyword == Invariant($"msgstr[{form}]"))
            _entry.Translations.Add(value);
        else if (_keyword is not null)
            _entry.Fault ??= (_entry.LastLine, "its translations are repeated or out of order");
    }

    private PoEntry Finish()
    {
        StoreValue();
        PoEntry entry = _entry;
        if (entry.Id is null || entry.Translations.Count == 0)
            entry.Fault ??= (entry.Line, "it lacks its msgid or its msgstr");
        (_entry, _keyword, _entryLength) = (new(), null, 0);
        return entry;
    }

    [GeneratedRegex(@"\A(?>\s*#[^\r\n]*)*\s*msg(id|ctxt) *""")]
    private static partial Regex Start();
}
