namespace Firth.Formats;

/// <summary>A source and its target in any version of XLIFF.</summary>
/// <param name="Owner">The <c>trans-unit</c> of XLIFF 1.x, or the <c>segment</c> of 2.x.</param>
/// <param name="Source">The <c>source</c> element, or one <c>mrk</c> of a <c>seg-source</c>.</param>
/// <param name="Target">Its counterpart, if there is one yet.</param>
internal sealed record XliffSegment(MarkupNode Owner, MarkupNode Source, MarkupNode? Target)
{
    public const string DraftState = "needs-review-translation";
    public const string DraftSubState = "firth:needs-review";

    public static string[] UnitNames { get; } = ["trans-unit", "unit"];

    public bool IsVersion2 => Owner.Name == "segment";

    public string? SourceLanguage => Owner.Inherited(IsVersion2 ? "srcLang" : "source-language");

    public string? TargetLanguage => Owner.Inherited(IsVersion2 ? "trgLang" : "target-language") ?? Target?["xml:lang"];

    public bool IsTranslatable => Source.Inherited("translate") != "no" && Owner["restype"] != "x-gettext-domain-header";

    public bool IsLocked => Owner["mq:locked"] == "locked" || TradosDefinition?["locked"] == "true";

    /// <summary>The key of the message in the program that it came from.</summary>
    public string? Context => IsVersion2 ? Owner.Parent?["name"] : Owner["resname"];

    /// <summary>The limit on the length of a whole unit, if it is given in characters.</summary>
    public int? MostCharacters => Source.Name == "source" && Owner.Inherited("size-unit") == "char"
        && int.TryParse(Owner.Inherited("maxwidth"), out int most) ? most : null;

    public bool KeepsSpace => Source.Inherited("xml:space") == "preserve";

    /// <summary>Whether the target is absent or empty, or is the copy of the source that tools put in a new unit.</summary>
    public bool IsUntranslated =>
        Target is null || string.IsNullOrWhiteSpace(InlineText.Of(Target))
        || State is "new" or "needs-translation" or "initial" && !IsDraft && TextOf(Target) == TextOf(Source);

    /// <summary>Whether the target is marked as still to be checked, like a fuzzy entry of gettext.</summary>
    public bool IsDraft => Owner["subState"] == DraftSubState
        || Owner["mq:status"] == "MachineTranslated"
        || TradosDefinition is { } trados && (trados["conf"], trados["origin"]) is ("Draft", "mt")
        || State is { } state && state.StartsWith("needs-", StringComparison.Ordinal) && state != "needs-translation";

    /// <summary>What Trados records of this segment.</summary>
    public MarkupNode? TradosDefinition =>
        Owner.Child("seg-defs")?.Children.FirstOrDefault(child => child.Name == "seg" && child["id"] == Source["mid"]);

    private string? State => IsVersion2 ? Owner["state"] : Target?.Inherited("state");

    public static IEnumerable<XliffSegment> In(MarkupNode unit)
    {
        if (unit.Name == "unit")
            return unit.Children.Where(child => child.Name == "segment").SelectMany(Whole);

        // A unit that is cut into sentences is read by sentence, unless its target was written without regard to them.
        MarkupNode[] sources = Marks(unit.Child("seg-source"));
        MarkupNode? target = unit.Child("target");
        ILookup<string?, MarkupNode> targets = Marks(target).ToLookup(mark => mark["mid"]);
        if (sources.Length == 0 || targets.Count == 0 && target is not null && !string.IsNullOrWhiteSpace(InlineText.Of(target)))
            return Whole(unit);
        return sources.Select(source => new XliffSegment(unit, source, targets[source["mid"]].FirstOrDefault()));
    }

    public string Unwrap(string text) => KeepsSpace ? text : InlineText.Unwrap(text);

    private string TextOf(MarkupNode side) => Unwrap(InlineText.Of(side));

    private static IEnumerable<XliffSegment> Whole(MarkupNode owner) =>
        owner.Child("source") is { } source ? [new(owner, source, owner.Child("target"))] : [];

    private static MarkupNode[] Marks(MarkupNode? side) =>
        [.. side?.Children.SelectMany(child => child.Name == "mrk" && child["mtype"] == "seg" ? [child] : Marks(child)) ?? []];
}
