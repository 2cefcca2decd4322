using Firth.Text;

namespace Firth.Formats;

/// <summary>
/// Reads term bases in TBX 2 and 3. Each source term of a concept is paired with each of its target terms, the preferred ones
/// first. A deprecated term may be met in a text, and as a translation it is forbidden.
/// </summary>
internal static class TbxReader
{
    private static readonly string[] Deprecated = ["deprecated", "superseded", "notRecommended", "obsolete", "forbidden"];

    public static IEnumerable<SentencePair> Read(XmlUnitReader xml, Reading reading) =>
        reading.Sound(xml.ReadUnits("termEntry", "conceptEntry")).SelectMany(concept => ReadConcept(concept, reading));

    private static IEnumerable<SentencePair> ReadConcept(MarkupNode concept, Reading reading)
    {
        IGrouping<string, MarkupNode>[] languages =
        [
            .. concept.Descendants().Where(node => node.Name == "term" && TextOf(node) != "")
                .GroupBy(term => term.Inherited("xml:lang") ?? "", StringComparer.OrdinalIgnoreCase),
        ];
        string[] tags = Array.ConvertAll(languages, terms => terms.Key);
        if (reading.Languages.Choose(tags, reading.File, concept.Line) is not var (source, target))
        {
            reading.Skip(ReadingReport.OtherLanguages, concept.Line);
            return [];
        }

        string[] translations =
        [
            .. languages[target].Where(term => !HasStatus(term, Deprecated))
                .OrderByDescending(term => HasStatus(term, "preferred")).Select(TextOf).Distinct(),
        ];
        if (translations.Length == 0)
            reading.Skip("with only deprecated terms", concept.Line);
        IEnumerable<string> forbidden = reading.IsDictionary ? languages[target].Select(TextOf).Except(translations) : [];
        return languages[source].Select(TextOf).Distinct().SelectMany(term => translations.Select(other => new SentencePair(term, other))
            .Concat(forbidden.Select(other => new SentencePair(term, other) { Usage = TermUsage.Forbidden })));
    }

    private static string TextOf(MarkupNode term) => InlineText.Unwrap(InlineText.Of(term)).Trim();

    private static bool HasStatus(MarkupNode term, params string[] statuses) => term.Parent!.Descendants()
        .Where(note => (note["type"] ?? note.Name).ToLowerInvariant()
            is "administrativestatus" or "normativeauthorization" or "usagestatus" or "termstatus" or "status")
        .Any(note => statuses.Any(status => TextOf(note).StartsWith(status, StringComparison.OrdinalIgnoreCase)));
}
