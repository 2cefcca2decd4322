namespace Firth.Formats;

internal static class XmlUnits
{
    /// <summary>The sound units, after counting the others.</summary>
    public static IEnumerable<MarkupNode> Sound(this Reading reading, IEnumerable<XmlUnit> units)
    {
        foreach ((MarkupNode element, string? fault) in units)
        {
            if (fault is null)
                yield return element;
            else
                reading.Reject(fault, element.Line);
        }
    }
}
