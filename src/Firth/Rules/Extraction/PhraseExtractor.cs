using Firth.Infrastructure;

namespace Firth.Rules.Extraction;

/// <summary>Finds every pair of spans that holds a link and that no link leaves (Koehn, Och and Marcu 2003).</summary>
internal class PhraseExtractor(int maxSourceLength, int maxTargetLength) : RuleExtractor
{
    public override void ExtractAt(int position, Arena<RuleSpan> into)
    {
        (int targetStart, int targetEnd) = (int.MaxValue, 0);
        for (int end = position + 1; end <= Math.Min(Links.Source.Length, position + maxSourceLength); end++)
        {
            Links.Source.Cover(end - 1, ref targetStart, ref targetEnd);
            if (targetEnd - targetStart > maxTargetLength)
                return;
            if (targetEnd > 0 && Links.AreClosed(position, end, targetStart, targetEnd))
                AddWithUnlinkedEdges(new(position, end), targetStart, targetEnd, into);
        }
    }

    private void AddWithUnlinkedEdges(Extent source, int linkedStart, int linkedEnd, Arena<RuleSpan> into)
    {
        for (int start = linkedStart; linkedEnd - start <= maxTargetLength; start--)
        {
            for (int end = linkedEnd; end - start <= maxTargetLength; end++)
            {
                into.Add(new(new(source, new(start, end))));
                if (end == Links.Target.Length || Links.Target.IsLinked(end))
                    break;
            }

            if (start == 0 || Links.Target.IsLinked(start - 1))
                break;
        }
    }
}
