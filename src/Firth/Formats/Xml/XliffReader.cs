using Firth.Text;

namespace Firth.Formats;

/// <summary>Reads the finished translations of XLIFF 1.x and 2.x, and of the dialects of Trados, memoQ and Phrase.</summary>
internal static class XliffReader
{
    public static IEnumerable<SentencePair> Read(XmlUnitReader xml, Reading reading)
    {
        foreach (XliffSegment segment in reading.Sound(xml.ReadUnits(XliffSegment.UnitNames)).SelectMany(XliffSegment.In))
        {
            long line = segment.Source.Line;
            Direction direction = reading.Languages.Orient(segment.SourceLanguage, segment.TargetLanguage);
            (string source, string target) = TextsOf(segment, direction, reading);
            if (!segment.IsTranslatable)
                reading.Skip("not to be translated", line);
            else if (segment is { HasTarget: true, IsCopy: false, IsUntranslated: true })
                reading.Skip("rejected or to be translated again", line);
            else if (target != "" && segment.IsDraft)
                reading.Skip("awaiting review", line);
            else if (reading.Pair(segment.Unwrap(source), segment.Unwrap(target), line, direction) is { } pair)
                yield return pair with { Context = segment.Context };
        }
    }

    private static SentencePair TextsOf(XliffSegment segment, Direction direction, Reading reading)
    {
        if (segment.IsUntranslated)
            return new(InlineText.Of(segment.Source), "");
        if (direction != Direction.Backward)
            return InlinePair.Of(segment.Source, segment.Target!, reading);

        // Placeholders are numbered along the side that will be the source.
        SentencePair turned = InlinePair.Of(segment.Target!, segment.Source, reading);
        return new(turned.Target, turned.Source);
    }
}
