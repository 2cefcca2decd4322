using Firth.Text;

namespace Firth.Formats;

/// <summary>Reads translation memories in TMX 1.1 to 1.4.</summary>
internal static class TmxReader
{
    private const int MostVariants = 30;

    public static IEnumerable<SentencePair> Read(XmlUnitReader xml, Reading reading)
    {
        foreach (MarkupNode unit in reading.Sound(xml.ReadUnits("header", "tu")))
        {
            reading.Languages.SuggestSource(unit["srclang"]);
            foreach (SentencePair pair in unit.Name == "tu" ? ReadUnit(unit, reading) : [])
                yield return pair;
        }
    }

    /// <summary>A language that has several variants in a unit gives a pair for each.</summary>
    private static IEnumerable<SentencePair> ReadUnit(MarkupNode unit, Reading reading)
    {
        MarkupNode[] variants = [.. unit.Children.Where(child => child.Name == "tuv")];

        // Before version 1.3 the attribute had no prefix.
        string[] languages = Array.ConvertAll(variants, variant => variant["xml:lang"] ?? variant["lang"] ?? "");
        if (reading.Languages.Choose(languages, reading.File, unit.Line) is not var (source, target))
        {
            reading.Skip(ReadingReport.OtherLanguages, unit.Line);
            yield break;
        }

        foreach ((MarkupNode original, MarkupNode variant) in Like(source)
            .SelectMany(_ => Like(target), (first, second) => (first, second)))
        {
            if ((original.Child("seg"), variant.Child("seg")) is not ({ } sourceSegment, { } targetSegment))
                reading.Reject("a <tuv> has no <seg>", unit.Line);
            else if (InlinePair.Of(sourceSegment, targetSegment, reading) is var (text, translation)
                && reading.Pair(text, translation, unit.Line) is { } pair)
                yield return pair with { Date = DateOf(variant), Context = ContextOf(unit) };
        }

        IEnumerable<MarkupNode> Like(int chosen) =>
            variants.Where((_, index) => languages[index].Equals(languages[chosen], StringComparison.OrdinalIgnoreCase)).Take(MostVariants);
    }

    private static DateTimeOffset? DateOf(MarkupNode variant) =>
        Dates.Parse(variant.Inherited("changedate") ?? variant.Inherited("creationdate"));

    private static string? ContextOf(MarkupNode unit) =>
        unit.Children.FirstOrDefault(child => child.Name == "prop" && child["type"] == TmxWriter.ContextProperty)?.Children
            is [{ Text: { } context }] ? context : null;
}
