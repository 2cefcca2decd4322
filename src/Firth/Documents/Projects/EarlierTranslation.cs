namespace Firth.Documents;

/// <summary>A unit of an existing translation, and what it was made from.</summary>
internal sealed record EarlierTranslation(RecordLine Line, Unit Translation)
{
    /// <summary>Whether it is still as Firth wrote it.</summary>
    public bool IsUntouched { get; } = Line.Text == DraftRecord.Digest(Translation);

    /// <summary>A translation that nothing is known of counts as that of today's source.</summary>
    public static EarlierTranslation[] ByKey(Document source, Document existing, RecordedFile? before)
    {
        Dictionary<string, RecordLine> lines = source.Keyed().ToDictionary(unit => unit.Key, unit => RecordLine.Of(unit.Value));
        foreach (RecordLine line in before?.Units.Where(line => line is { Key: not null, Source: not null }) ?? [])
            lines[line.Key!] = line;
        return
        [
            .. existing.Keyed().Where(unit => lines.ContainsKey(unit.Key))
                .Select(unit => new EarlierTranslation(lines[unit.Key], unit.Value)),
        ];
    }

    /// <summary>None if the translation has more or fewer units than its source had.</summary>
    public static EarlierTranslation[] ByPlace(Document source, Document existing, RecordedFile? before)
    {
        RecordLine[] lines = [.. before?.Units.Where(line => line.Source is not null) ?? source.Units.Select(RecordLine.Of)];
        return lines.Length == existing.Units.Count
            ? [.. lines.Zip(existing.Units, (line, unit) => new EarlierTranslation(line, unit))]
            : [];
    }

    public RecordLine AsReplaced() =>
        new() { Key = Line.Key, Replaced = string.Join(" | ", Translation.Sources.Select(form => form.PlainText())) };
}
