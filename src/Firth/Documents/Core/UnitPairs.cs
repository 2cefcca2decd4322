using System.Text;
using Firth.Formats;
using Firth.Messages;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Documents;

/// <summary>
/// Reads units as a memory holds text. A file's own code that stands for a word becomes the same placeholder on both sides, and its
/// other codes are dropped.
/// </summary>
internal static class UnitPairs
{
    /// <summary>The approved translations of a bilingual document.</summary>
    public static IEnumerable<SentencePair> Approved(Document document) =>
        document.Units.Where(unit => unit.State == UnitState.Approved).SelectMany(unit => Of(unit, unit.Targets));

    /// <summary>Of two bilingual files with the same keys, the translations are paired with each other.</summary>
    public static IEnumerable<SentencePair> ByKey(Document source, Document target)
    {
        Dictionary<string, Unit> translations = target.Keyed();
        return source.Keyed().Values.Where(unit => unit.State != UnitState.Locked && translations.ContainsKey(unit.Key!))
            .SelectMany(unit => (unit, translations[unit.Key!]) switch
            {
                (_, { Targets: [] } other) => Of(unit, FormsFor(unit, other)),
                (_, { State: not UnitState.Approved }) => [],
                ({ State: UnitState.Approved }, var other) =>
                    Of(new Unit(unit.Sources[0] with { Segment = unit.Targets[0] }), other.Targets),
                (_, var other) => Of(unit, other.Targets),
            });
    }

    /// <summary>The forms of a unit in another language's file, in the order of the source's. Those that it lacks are empty.</summary>
    public static Segment[] FormsFor(Unit source, Unit target) => source.FormNames is []
        ? [target.Sources[^1].Segment]
        : [.. source.FormNames.Select(name => target.FormNames.IndexOf(name) is >= 0 and int at ? target.Sources[at].Segment : new(""))];

    /// <summary>Where several units have one key, the first.</summary>
    public static Dictionary<string, Unit> Keyed(this Document document) =>
        document.Units.Where(unit => unit.Key is not null).DistinctBy(unit => unit.Key).ToDictionary(unit => unit.Key!);

    /// <summary>One pair for each form that has a translation.</summary>
    public static IEnumerable<SentencePair> Of(Unit unit, IEnumerable<Segment> forms) =>
        unit.Sources.Zip(forms, (source, form) => Of(source, form) with { Line = unit.Line })
            .Where(pair => !string.IsNullOrWhiteSpace(pair.Source) && !string.IsNullOrWhiteSpace(pair.Target));

    public static SentencePair Of(Passage source, Segment target)
    {
        string name = CodePlaceholders.NameFor(source.Segment.Text);
        Dictionary<string, string> placeholders = [];
        foreach (Code code in source.Segment.Codes.Where(code => code is { IsNative: true, IsWord: true, Meaning: "" }))
            placeholders.TryAdd(code.Spelling, CodePlaceholders.Spell(name, placeholders.Count + 1));
        return new(Plain(source.Segment, source.Breaks, placeholders), Plain(target, source.Breaks, placeholders))
        {
            Context = source.Segment.Context,
        };
    }

    /// <summary>The words alone, as a reader of the file sees them.</summary>
    public static string PlainText(this Passage passage) => Plain(passage.Segment, passage.Breaks, []);

    private static string Plain(Segment segment, LineBreaks breaks, Dictionary<string, string> placeholders)
    {
        var text = new StringBuilder();
        int copied = 0;
        foreach (Code code in segment.Codes.Where(code => code.IsNative))
        {
            text.Append(segment.Text.AsSpan(copied..code.Start));
            string shown = placeholders.GetValueOrDefault(code.Spelling, code.Meaning);
            bool parts = code.Role == CodeRole.Break
                || code.IsWord && text.Length > 0 && Characters.WouldRunTogether(text[^1], segment.Text.AsSpan().At(code.End));
            text.Append(shown == "" && parts ? " " : shown);
            copied = code.End;
        }

        string plain = text.Append(segment.Text.AsSpan(copied)).ToString();
        return breaks == LineBreaks.Layout ? plain : Layout.Flatten(new(plain.Trim())).Text;
    }
}
