using Firth.Messages;

namespace Firth.Documents;

/// <summary>A document whose translation is its own text with some stretches replaced. A format's reader fills it with units.</summary>
internal sealed class TextDocument : Document
{
    private readonly List<(Unit Unit, int Start, Action<Rendition, Edits> Write)> _places = [];
    private readonly long? _origin;

    public TextDocument(DocumentFile file)
        : this(DecodedText.Of(file), origin: null)
    {
    }

    /// <summary>Given the offset at which its text starts in the file, a part of a document.</summary>
    public TextDocument(DecodedText source, long? origin)
        : base(source.File) => (Source, _origin, Encode) = (source, origin, source.InUnicode);

    public DecodedText Source { get; }

    public string Text => Source.Text;

    public TextLines Lines => field ??= new(Text);

    public override IReadOnlyList<Unit> Units => field ??= [.. _places.OrderBy(place => place.Start).Select(place => place.Unit)];

    public Func<string, byte[]> Encode { get; set; }

    /// <summary>What else changes in a file that is translated, such as its mark of language.</summary>
    public Action<Edits, IReadOnlyDictionary<Unit, Rendition>>? Finish { get; set; }

    /// <summary>Its keyed entries, if it can take in those of another version of itself.</summary>
    public Entry? Outline { get; set; }

    public string Slice(long start, long end) => Text[(int)(start - (_origin ?? 0))..(int)(end - (_origin ?? 0))];

    /// <summary>The white space before an offset.</summary>
    public string SpaceBefore(long offset)
    {
        ReadOnlySpan<char> before = Text.AsSpan(0, (int)(offset - (_origin ?? 0)));
        return new(before[before.TrimEnd().Length..]);
    }

    public long LineOf(long offset) => Lines.IndexOf((int)offset) + 1;

    public InputException Fault(long offset, string problem) => InputException.At(File.Name, LineOf(offset), problem);

    /// <summary>Adds a unit that writes itself.</summary>
    public void Add(Unit unit, long start, Action<Rendition, Edits> write) => _places.Add((unit, (int)start, write));

    /// <summary>Adds a unit whose translation takes the place of a stretch, unless it is the same text.</summary>
    public void Add(Unit unit, long start, long end, Func<Segment, string> spell) => Add(unit, start, (translation, edits) =>
    {
        if (translation.Forms[0].Text != unit.Sources[0].Segment.Text)
            edits.ReplaceAround(start, end, respell => spell(translation.Forms[0].WithMarkup(respell)));
    });

    /// <summary>Adds a stretch of running text, if it has words.</summary>
    public void AddProse(Passage passage, long start, long end, Func<Segment, string> spell, string? key = null)
    {
        if (passage.HasWords())
            Add(new(passage) { Key = key, Line = LineOf(start) }, start, end, spell);
    }

    protected override byte[] Unchanged() => _origin is null ? base.Unchanged() : Encode(Text);

    protected override byte[] Write(IReadOnlyDictionary<Unit, Rendition> translations)
    {
        var edits = new Edits(Text, _origin ?? 0);
        foreach ((Unit unit, _, Action<Rendition, Edits> write) in _places)
        {
            if (translations.TryGetValue(unit, out Rendition? translation))
                write(translation, edits);
        }

        Finish?.Invoke(edits, translations);
        return Encode(edits.Apply());
    }
}
