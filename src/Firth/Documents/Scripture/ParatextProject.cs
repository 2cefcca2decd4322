using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using SIL.Scripture;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>
/// What the <c>Settings.xml</c> and <c>custom.vrs</c> beside a book say. Without them, verses are numbered as in English.
/// </summary>
internal sealed partial class ParatextProject
{
    private const int LongestRange = 200;

    // The library keeps its versifications in a table of its own, which is not safe to share.
    private static readonly Lock Library = new();

    private readonly string _folder;
    private readonly XElement? _settings;

    private ParatextProject(string folder, XElement? settings) => (_folder, _settings) = (folder, settings);

    private ScrVers Numbering => field ??= LoadNumbering();

    /// <summary>The project of the folder that a file lies in, or would.</summary>
    public static ParatextProject Around(string file)
    {
        string folder = Path.GetDirectoryName(file) ?? "", path = Path.Combine(folder, "Settings.xml");
        try
        {
            return new(folder, File.Exists(path) ? XElement.Load(path) : null);
        }
        catch (XmlException fault)
        {
            throw InputException.At(path, fault.LineNumber, $"the XML is not well formed. {fault.Message} Save the project again.", fault);
        }
    }

    /// <summary>The file of a book, or null if this is no project.</summary>
    public string? PathOf(string book)
    {
        int number = Canon.BookIdToNumber(book);
        if (_settings is null || number < 1)
            return null;

        // Matthew is 41, not 40, and from 100 on the tens are letters.
        string digits = number < 40 ? Invariant($"{number:D2}") : number < 100
            ? Invariant($"{number + 1}") : Invariant($"{(char)('A' + number / 10 - 10)}{number % 10}");
        string name = Naming("PrePart") + Naming("BookNameForm") switch { "MAT" => book, "40" or "41" => digits, _ => digits + book }
            + (Naming("PostPart") ?? ".SFM");
        return Path.Combine(_folder, Path.GetFileName(name));

        string? Naming(string part) =>
            (string?)_settings.Element("Naming")?.Attribute(part) ?? (string?)_settings.Element($"FileName{part}");
    }

    /// <summary>
    /// The verses of the original texts that a unit's key stands for. A heading's key is that of its verse, and its marker.
    /// </summary>
    public string[] InOriginal(string key)
    {
        if (Reference().Match(key) is not { Success: true } parts
            || Canon.BookIdToNumber(parts.Groups["book"].Value) is not (> 0 and int book))
            return [key];
        (int chapter, int first) = (Number("chapter"), Number("first"));
        int last = parts.Groups["last"].Success && parts.Groups["rest"].Length == 0
            ? Math.Clamp(Number("last"), first, first + LongestRange)
            : first;
        lock (Library)
            return [.. Enumerable.Range(first, last - first + 1).Select(InOriginal).Distinct()];

        int Number(string group) => int.Parse(parts.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

        string InOriginal(int number)
        {
            var verse = new VerseRef(book, chapter, number, Numbering);
            verse.ChangeVersification(ScrVers.Original);
            return Invariant($"{verse.Book} {verse.ChapterNum}:{verse.VerseNum}{parts.Groups["rest"]}");
        }
    }

    private ScrVers LoadNumbering()
    {
        int type = int.TryParse((string?)_settings?.Element("Versification"), out int stated) && stated is >= 1 and <= 6
            ? stated
            : (int)ScrVersType.English;
        var standard = new ScrVers((ScrVersType)type);
        string path = Path.Combine(_folder, "custom.vrs");
        if (!File.Exists(path))
            return standard;
        try
        {
            using var reader = new StreamReader(path);
            return Versification.Table.Implementation.Load(reader, path, standard, $"{standard.Name}-{Guid.NewGuid():N}");
        }
        catch (InvalidVersificationLineException fault)
        {
            throw InputException.In(path, $"'{fault.LineText}' is not a line of a versification. Mend or remove it.", fault);
        }
    }

    [GeneratedRegex(
        """
        \A(?<book>\w{3}) [ ] (?<chapter>[0-9]{1,3}) : (?<first>[0-9]{1,3})[a-z]?
        (\u200F?[-,‑–] ([0-9a-z]+[-,])* (?<last>[0-9]{1,3})[a-z]?)? (?<rest>([ ].*)?)\z
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Reference();
}
