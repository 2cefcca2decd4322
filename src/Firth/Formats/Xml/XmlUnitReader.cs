using Firth.Input;
using static System.FormattableString;

namespace Firth.Formats;

/// <summary>
/// An element read whole, with its ancestors. <paramref name="Fault"/> says why it is not well formed, if it is not.
/// </summary>
internal readonly record struct XmlUnit(MarkupNode Element, string? Fault);

/// <summary>
/// Streams the units of an XML file: the elements of given names, each as a small tree.
/// <para>
/// System.Xml stops for good at the first fault, and memories that were gathered over years often hold a few. Here a fault
/// spoils only its own unit. Nodes also know their offsets, so that a document can be edited and otherwise left as it was.
/// </para>
/// </summary>
internal sealed class XmlUnitReader(TextInput input, InputOptions options)
{
    // A no-break space is not XML's, but gets into tags that were pasted from a web page or a mail.
    private const string Space = " \t\r\n\u00A0";
    private const int MostNamesKept = 1000;

    private readonly XmlScanner _scanner = new(input);
    private readonly HashSet<string> _names = [];
    private readonly List<MarkupAttribute> _attributes = [];
    private MarkupNode? _open;
    private int _depth;
    private MarkupNode? _unit;
    private int _unitElements;
    private string? _fault;

    /// <summary>
    /// Whether the file is one unit of any size, in which a text with entities that the file declares is read as it is typed.
    /// </summary>
    public bool IsOneUnit { get; init; }

    /// <summary>Reads up to the first start tag. Returns null if there is none.</summary>
    public MarkupNode? ReadRoot()
    {
        while (_scanner.MoveNext())
        {
            if (_scanner.Kind == XmlTokenKind.StartTag)
                return Open(TagName(1), isUnit: false);
        }

        return null;
    }

    public IEnumerable<XmlUnit> ReadUnits(params string[] unitNames)
    {
        while (_scanner.MoveNext())
        {
            if (_unit is not null && !IsOneUnit && _scanner.End - _unit.Start > InputLimits.RecordLength)
                throw InputLimits.TooLong(input.Name, _unit.Line, "unit");

            if (_scanner.Kind == XmlTokenKind.StartTag)
            {
                string name = TagName(1);
                bool isUnit = IsOneUnit ? _unit is null : unitNames.Contains(LocalName(name));
                if (isUnit && _unit is not null)
                {
                    _fault ??= $"<{_unit.Name}> is not closed";
                    CloseThrough(_unit);
                    yield return TakeUnit(_unit);
                }

                Open(name, isUnit);
            }
            else if (_scanner.Kind == XmlTokenKind.EndTag)
            {
                string name = TagName(2);
                if (_unit is null && unitNames.Contains(LocalName(name)))
                    yield return Unopened(name);
                else
                    Close(name);
            }
            else if (_scanner.Kind != XmlTokenKind.Aside)
            {
                AddText();
            }

            if (_unit is { End: > 0 })
                yield return TakeUnit(_unit);
        }

        if (_unit is not null)
            yield return new(_unit, "the file ends inside it");
        if (_open is not null)
            options.Warn(Invariant($"{input.Name} ends at line {_scanner.Line}, inside <{_open.Name}>. Was it cut short?"));
    }

    private XmlUnit TakeUnit(MarkupNode element)
    {
        _unit = null;
        return new(element, _fault);
    }

    private MarkupNode Open(string name, bool isUnit)
    {
        if (isUnit)
            (_fault, _unitElements) = (null, 0);
        else if (_unit is not null && !IsOneUnit && ++_unitElements > InputLimits.UnitElements)
            throw InputLimits.TooManyElements(input.Name, _unit.Line);

        bool isEmpty = _scanner.Raw.EndsWith("/>");
        var element = new MarkupNode
        {
            QualifiedName = name,
            Name = LocalName(name),
            Parent = _open,
            Attributes = ReadAttributes(_scanner.Raw[..^(isEmpty ? 2 : 1)], 1 + name.Length),
            Line = _scanner.Line,
            Start = _scanner.Start,
            ContentStart = _scanner.End,
        };
        if (_unit is not null)
            _open!.Add(element);
        else if (isUnit)
            _unit = element;

        if (isEmpty)
            element.ContentEnd = element.End = _scanner.End;
        else if (++_depth > InputLimits.Nesting)
            throw InputLimits.TooDeep(input.Name, _scanner.Line);
        else
            _open = element;
        return element;
    }

    /// <summary>What is known of a unit whose start tag was too damaged to be seen.</summary>
    private XmlUnit Unopened(string name)
    {
        // A start tag that lacks its space has opened an element, whose attributes must not pass to the later units.
        if (_open is not null && _open.QualifiedName.StartsWith(name, StringComparison.Ordinal))
            CloseThrough(_open);
        return new(new() { Line = _scanner.Line }, $"</{name}> has no sound start tag");
    }

    private void Close(string name)
    {
        MarkupNode? element = _open;
        while (element is not null && element.QualifiedName != name)
            element = element.Parent;
        if (element != _open)
            _fault ??= $"</{name}> stands where </{_open!.QualifiedName}> should";
        if (element is not null)
            CloseThrough(element);
    }

    private void CloseThrough(MarkupNode element)
    {
        for (; _open != element.Parent; _open = _open.Parent, _depth--)
            (_open!.ContentEnd, _open.End) = (_scanner.Start, _scanner.End);
    }

    private void AddText()
    {
        if (_unit is null)
            return;
        ReadOnlySpan<char> raw = _scanner.Raw;
        string? text = _scanner.Kind switch
        {
            XmlTokenKind.Text => XmlCharacters.Unescape(raw) ?? (IsOneUnit ? new(raw) : null),
            XmlTokenKind.CharacterData when XmlCharacters.CanHold(raw) =>
                raw["<![CDATA[".Length..^"]]>".Length].ToString().Replace("\r\n", "\n"),
            _ => null,
        };
        if (text is not null)
            _open!.Add(new() { Text = text, Parent = _open, Start = _scanner.Start, End = _scanner.End });
        else if (_scanner.Kind == XmlTokenKind.Stray)
            _fault ??= "a '<' starts no tag";
        else
            _fault ??= "it holds a bare '&', an entity or a control character";
    }

    private MarkupAttribute[] ReadAttributes(ReadOnlySpan<char> tag, int at)
    {
        _attributes.Clear();
        while (tag[at..].ContainsAnyExcept(Space))
        {
            int equals = tag[at..].IndexOf('=');
            ReadOnlySpan<char> quoted = equals < 0 ? [] : tag[(at + equals + 1)..].TrimStart(Space);
            int length = quoted is ['"' or '\'', ..] ? quoted[1..].IndexOf(quoted[0]) : -1;
            if (length < 0)
            {
                _fault ??= "an attribute has no quoted value";
                break;
            }

            // Tools leave bare ampersands in notes and addresses, which need not cost the unit its text.
            ReadOnlySpan<char> value = quoted.Slice(1, length);
            int offset = tag.Length - quoted.Length + 1;
            string name = Intern(tag.Slice(at, equals).Trim(Space));
            _attributes.Add(new(name, XmlCharacters.Unescape(value) ?? new(value), offset, length));
            at = offset + length + 1;
        }

        return [.. _attributes];
    }

    private string TagName(int from) => Intern(_scanner.Raw.Slice(from, _scanner.Raw[from..].IndexOfAny(Space + "/>")));

    private string LocalName(string name) => name.IndexOf(':') is >= 0 and var colon ? Intern(name.AsSpan(colon + 1)) : name;

    private string Intern(ReadOnlySpan<char> name)
    {
        if (_names.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out string? known))
            return known;
        string added = new(name);
        if (_names.Count < MostNamesKept && name.Length < 100)
            _names.Add(added);
        return added;
    }
}
