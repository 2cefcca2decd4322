namespace Firth.Formats;

/// <summary>A source and its target in any version of XLIFF.</summary>
/// <param name="Owner">The <c>trans-unit</c> of XLIFF 1.x, or the <c>segment</c> of 2.x.</param>
/// <param name="Source">The <c>source</c> element, or one <c>mrk</c> of a <c>seg-source</c>.</param>
/// <param name="Target">Its counterpart, if there is one yet.</param>
internal sealed record XliffSegment(MarkupNode Owner, MarkupNode Source, MarkupNode? Target)
{
    public const string DraftState = "needs-review-translation";
    public const string DraftSubState = "firth:needs-review";
    public const string NoteAuthor = "Firth";

    public static string[] UnitNames { get; } = ["trans-unit", "unit"];

    public bool IsVersion2 => Owner.Name == "segment";

    public string? SourceLanguage => Owner.Inherited(IsVersion2 ? "srcLang" : "source-language");

    public string? TargetLanguage => Owner.Inherited(IsVersion2 ? "trgLang" : "target-language") ?? Target?["xml:lang"];

    public bool IsTranslatable => Owner["restype"] != "x-gettext-domain-header"
        && (Source.Inherited("translate") != "no" || Source.Descendants().Any(node => node["translate"] == "yes"));

    public bool IsLocked => Owner["mq:locked"] == "locked" || Owner["m:locked"] == "true" || TradosDefinition?["locked"] == "true";

    /// <summary>The key of the message in the program that it came from.</summary>
    public string? Context => IsVersion2 ? Owner.Parent?["name"] : Owner["resname"];

    /// <summary>The limit on the length of a whole unit, if it is given in characters.</summary>
    public int? MostCharacters => int.TryParse(IsVersion2 ? SizeRestriction : MaxWidth, out int most) ? most : null;

    public bool KeepsSpace => Source.Inherited("xml:space") == "preserve";

    public bool HasTarget => Target is not null && !string.IsNullOrWhiteSpace(InlineText.Of(Target));

    /// <summary>Whether the target is absent or empty, is a copy of the source that nobody confirmed, or is marked as of no use.</summary>
    public bool IsUntranslated => !HasTarget || State is "new" or "needs-translation" || IsRejected
        || IsCopy && !IsConfirmed && State is null or "initial" && Owner["subState"] != DraftSubState && !IsToolDraft;

    /// <summary>Whether the target is the source's text.</summary>
    public bool IsCopy => Target is not null && TextOf(Target) == TextOf(Source);

    /// <summary>Whether the target is still to be checked, like a fuzzy entry of gettext.</summary>
    public bool IsDraft => IsToolDraft || Owner["approved"] == "no" && !IsFinal
        || State is "initial" || State?.StartsWith("needs-", StringComparison.Ordinal) == true
        || Qualifier is "fuzzy-match" or "mt-suggestion" or "tm-suggestion" or "leveraged-mt" or "id-match" && !IsFinal && !IsPastOurReview;

    /// <summary>The notes that Firth has left on the unit.</summary>
    public IEnumerable<MarkupNode> OurNotes => Notes.Where(note => (note["from"] ?? note["category"]) == NoteAuthor);

    public IEnumerable<MarkupNode> Notes =>
        (IsVersion2 ? Owner.Parent?.Child("notes") : Owner)?.Children.Where(child => child.Name == "note") ?? [];

    /// <summary>What Trados records of this segment.</summary>
    public MarkupNode? TradosDefinition =>
        Owner.Child("seg-defs")?.Children.FirstOrDefault(child => child.Name == "seg" && child["id"] == Source["mid"]);

    private string? Qualifier => Target?.Inherited("state-qualifier");

    private string? MaxWidth => Source.Name == "source" && Owner.Inherited("size-unit") == "char" ? Owner.Inherited("maxwidth") : null;

    private string? SizeRestriction => Owner.Parent is { } unit && unit.Children.Count(child => child.Name == "segment") == 1
        ? unit["slr:sizeRestriction"]?.Split(',')[^1]
        : null;

    private bool IsFinal => State is "final" or "signed-off" || Owner["approved"] == "yes";

    /// <summary>Firth leaves a state that asks for review. Whoever changed that has looked, though their tool kept our qualifier.</summary>
    private bool IsPastOurReview => State == "translated" && OurNotes.Any();

    private bool IsRejected => !IsFinal && (Qualifier?.StartsWith("rejected", StringComparison.Ordinal) == true
        || TradosDefinition?["conf"] is "RejectedTranslation" or "RejectedSignOff" || Owner["mq:status"] == "Rejected");

    private bool IsConfirmed => Owner["approved"] == "yes" || Owner["m:confirmed"] is not (null or "0" or "false")
        || TradosDefinition?["conf"] is "Translated" or "ApprovedTranslation" or "ApprovedSignOff"
        || Owner["mq:status"] is "ManuallyConfirmed" or "Reviewer1Confirmed" or "Proofread";

    /// <summary>Whether Trados, memoQ or Phrase says that it was filled in and not confirmed.</summary>
    private bool IsToolDraft => TradosDefinition is { } trados && trados["conf"] == "Draft" && trados["origin"] != "source"
        || Owner["mq:status"] is "MachineTranslated" or "PreTranslated" or "PartiallyEdited" or "AssembledFromFragments"
        || Owner["m:confirmed"] is "0" or "false" && (!IsCopy || Owner["m:trans-origin"] == "mt");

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
