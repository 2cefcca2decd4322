using Firth.Text;

namespace Firth.Formats;

/// <summary>Reads the finished translations of XLIFF 1.x and 2.x, and of the dialects of Trados and memoQ.</summary>
internal static class XliffReader
{
    public static IEnumerable<SentencePair> Read(XmlUnitReader xml, Reading reading)
    {
        foreach (XliffSegment segment in reading.Sound(xml.ReadUnits(XliffSegment.UnitNames)).SelectMany(XliffSegment.In))
        {
            long line = segment.Source.Line;
            Direction direction = reading.Languages.Orient(segment.SourceLanguage, segment.TargetLanguage);
            string target = segment.IsUntranslated ? "" : segment.TextOf(segment.Target!);
            if (!segment.IsTranslatable)
                reading.Skip("not to be translated", line);
            else if (target != "" && segment.IsDraft)
                reading.Skip("awaiting review", line);
            else if (reading.Pair(segment.TextOf(segment.Source), target, line, direction) is { } pair)
                yield return pair;
        }
    }
}
