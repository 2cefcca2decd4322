using Firth.Languages;

namespace Firth.Formats;

/// <summary>Which way round a bilingual file lies, against the languages that were asked for.</summary>
internal enum Direction
{
    Neither,
    Forward,
    Backward,
}

/// <summary>
/// Picks the wanted languages from those that files offer. A language that the user did not name is fixed by the first unit that
/// leaves no doubt, so that all the pairs of one reading run the same way.
/// </summary>
internal sealed class LanguageChooser(string? from, string? to)
{
    private const int MostTagsKept = 500;

    private readonly Dictionary<string, LanguageTag> _offered = [];
    private readonly Side _source = new("--from", from);
    private readonly Side _target = new("--to", to);
    private string[] _lastTags = [];
    private (int Source, int Target)? _lastChoice;

    /// <summary>Whether any unit had both languages.</summary>
    public bool HasMatched { get; private set; }

    /// <summary>Whether units named their languages, and none had both that are wanted.</summary>
    public bool HasMissed => !HasMatched && _offered.Count > 0;

    public string Miss => $"no pairs from {_source.Name ?? "any language"} to {_target.Name ?? "any other"} were found. "
        + $"The languages there are: {List(_offered.Keys)}. Choose two with --from and --to.";

    public string? SourceName => _source.Name;

    public string? TargetName => _target.Name;

    public bool IsWanted(LanguageTag tag) => _source.Fits(tag) || _target.Fits(tag);

    /// <summary>Whether the tag is exactly one of the two.</summary>
    public bool IsNamed(LanguageTag tag) => _source.Tag == tag || _target.Tag == tag;

    public bool AdmitsTarget(string? tag) => Admits(_target, tag);

    /// <summary>Takes a file's own word for its source language, unless that is settled or is the target.</summary>
    public void SuggestSource(string? tag)
    {
        if (_source.Name is null && tag is not (null or "" or ['*', ..]) && !_target.Fits(LanguageTag.Parse(tag)))
            _source.Name = tag;
    }

    /// <summary>
    /// The positions of the two languages among the tags of a unit or of a table's columns. Empty tags are passed over.
    /// </summary>
    public (int Source, int Target)? Choose(string[] tags, string file, long line)
    {
        // Nearly every unit offers what the one before it did.
        if (tags.AsSpan().SequenceEqual(_lastTags))
            return _lastChoice;

        List<(int Index, string Name, LanguageTag Tag)> offers =
        [
            .. tags.Select((name, index) => (Index: index, Name: name)).Where(offer => offer.Name != "")
                .Select(offer => (offer.Index, offer.Name, Tag: Offer(offer.Name))).DistinctBy(offer => offer.Tag),
        ];
        if (offers.Count > 1 && (_source.Name is null || _target.Name is null))
            Settle([.. offers.Select(offer => offer.Name)], file, line);

        (int source, int target) = (Pick(_source, _target), Pick(_target, _source));
        (_lastTags, _lastChoice) = (tags, source < 0 || target < 0 || source == target ? null : (source, target));
        if (_lastChoice is not null)
            Accept(tags[source], tags[target]);
        return _lastChoice;

        int Pick(Side side, Side other)
        {
            var fitting = offers.FindAll(offer => offer.Tag == side.Tag);
            if (fitting.Count == 0)
                fitting = offers.FindAll(offer => side.Fits(offer.Tag) && offer.Tag != other.Tag);
            if (fitting.Count <= 1)
                return fitting is [var only] ? only.Index : -1;
            string names = List(fitting.Select(offer => offer.Name));
            throw InputException.At(file, line, $"{side.Name} could mean any of {names}. Name one with {side.Flag}.");
        }
    }

    /// <summary>
    /// How a file with one source and one target lies. A language that it does not state is taken to be as wanted.
    /// </summary>
    public Direction Orient(string? source, string? target)
    {
        (source, target) = (source is "" ? null : source, target is "" ? null : target);

        // Both sides are asked even if the first fails, so that both tags are noted as offered.
        Direction direction = Admits(_source, source) & Admits(_target, target) ? Direction.Forward
            : Admits(_source, target) && Admits(_target, source) ? Direction.Backward
            : Direction.Neither;
        if (direction == Direction.Forward)
            Accept(source, target);
        else if (direction == Direction.Backward)
            Accept(target, source);
        return direction;
    }

    /// <summary>Warns where one language was met in several variants, though never side by side.</summary>
    public void WarnOfMixtures(InputOptions options)
    {
        foreach (Side side in new[] { _source, _target }.Where(side => side.Taken.Count > 1))
        {
            // Naming pt-BR shuts out pt-PT, but not a plain pt.
            bool canBeNamed = side.Taken.Keys.All(tag => side.Taken.Keys.Count(tag.Fits) == 1);
            string cure = canBeNamed ? $"name it with {side.Flag}" : "leave out the files or units that have the others";
            options.Warn($"{List(side.Taken.Values)} were all read as {side.Name}. To keep only one, {cure}.");
        }
    }

    private bool Admits(Side side, string? tag) => tag is null || side.Fits(Offer(tag)) || side.Name is null;

    private void Accept(string? source, string? target)
    {
        HasMatched = true;
        foreach ((Side side, string? tag) in (ReadOnlySpan<(Side, string?)>)[(_source, source), (_target, target)])
        {
            side.Name ??= tag;
            if (tag is not null && side.Taken.Count < MostTagsKept)
                side.Taken.TryAdd(Offer(tag), tag);
        }
    }

    private void Settle(string[] tags, string file, long line)
    {
        string[] others = [.. tags.Where(tag => !IsWanted(Offer(tag)))];
        int needed = (_source.Name is null ? 1 : 0) + (_target.Name is null ? 1 : 0);
        if (others.Length == tags.Length && needed == 1)
            return;
        if (others.Length > needed)
            throw InputException.At(file, line, $"there are several languages: {List(tags)}. Choose two with --from and --to.");
        if (others.Length == needed)
            (_source.Name, _target.Name) = (_source.Name ?? others[0], _target.Name ?? others[^1]);
    }

    private LanguageTag Offer(string name)
    {
        if (_offered.TryGetValue(name, out LanguageTag tag))
            return tag;
        tag = LanguageTag.Parse(name);
        if (_offered.Count < MostTagsKept)
            _offered.Add(name, tag);
        return tag;
    }

    private static string List(IEnumerable<string> tags) =>
        string.Join(", ", tags.DistinctBy(LanguageTag.Parse).Order(StringComparer.Ordinal));

    private sealed class Side
    {
        public Side(string flag, string? name) => (Flag, Name) = (flag, name is "" ? null : name);

        public string Flag { get; }

        public string? Name { get; set => (field, Tag) = (value, value is null ? null : LanguageTag.Parse(value)); }

        public LanguageTag? Tag { get; private set; }

        /// <summary>The variants that were read as this language.</summary>
        public Dictionary<LanguageTag, string> Taken { get; } = [];

        public bool Fits(LanguageTag tag) => Tag?.Fits(tag) ?? false;
    }
}
