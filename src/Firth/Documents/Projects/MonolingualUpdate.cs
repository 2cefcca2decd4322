using Firth.Engine;
using Firth.Messages;
using Firth.Text;

namespace Firth.Documents;

/// <summary>Brings a file of one language up to date with its source. Only what is new or has changed is drafted.</summary>
/// <param name="translator">Drafts.</param>
/// <param name="format">The format of both files.</param>
/// <param name="source">The source.</param>
/// <param name="target">Its translation so far, if there is one.</param>
/// <param name="before">What that was made from, if this is known.</param>
internal sealed class MonolingualUpdate(DocumentTranslator translator, Format format, DocumentFile source, DocumentFile? target, RecordedFile? before)
{
    public UpdatedFile Run()
    {
        Document original = format.Open(source);
        Document? existing = target is null ? null : format.Open(target with { From = source.To });
        bool isKeyed = original is TextDocument { Outline: not null };
        (string sourceDigest, byte[]? content) = (DraftRecord.Digest(source.Bytes.ToArray()), target?.Bytes.ToArray());
        Earlier[] earlier = existing is null ? [] : isKeyed ? EarlierByKey(original, existing) : EarlierByPlace(original, existing);
        if (!isKeyed && existing?.Units is [_, ..] && WhyKeptWhole(sourceDigest, content!, earlier) is { } reason)
            return KeptWhole(original, existing, earlier, sourceDigest, reason);

        // A text that has moved, or got another key, takes its translation along.
        Dictionary<string, Earlier> byKey = earlier.Where(each => isKeyed).DistinctBy(each => each.Line.Key).ToDictionary(each => each.Line.Key!);
        ILookup<string?, Earlier> bySource = earlier.Where(IsUsable).ToLookup(each => each.Line.Source);
        Dictionary<Unit, Earlier> found = [];
        Dictionary<Unit, Rendition> written = [];
        foreach (Unit unit in original.Units.Where(unit => unit.State != UnitState.Locked))
        {
            Earlier[] alike = [.. bySource[DraftRecord.Digest(unit)]];
            if (isKeyed && Array.Find(alike, each => each.Line.Key == unit.Key) is { } same)
                found[unit] = same;
            else if (alike.FirstOrDefault(each => !each.IsUntouched, alike.FirstOrDefault()!) is { } moved && Reused(original, unit, moved.Translation) is { } text)
                (found[unit], written[unit]) = (moved, text);
        }

        var drafter = new Drafter(translator.Sentences, source);
        drafter.CheckLanguages(original);
        SentencePair[] finished =
            [.. found.Where(each => !each.Value.IsUntouched).SelectMany(each => UnitPairs.Of(each.Key, UnitPairs.FormsFor(each.Key, each.Value.Translation)))];
        Dictionary<Unit, Rendition> drafts = drafter.Draft([.. original.Units.Where(unit => unit.State != UnitState.Locked && !found.ContainsKey(unit))], finished);
        foreach ((Unit unit, Rendition draft) in drafts)
            written[unit] = draft;

        using DocumentFile merged = source.With(original.Merge(written)) with { From = source.To };
        if (isKeyed && existing is not null)
        {
            HashSet<string> known = [.. existing.Keyed().Keys];
            IEnumerable<Unit> taken = written.Keys.Concat(original.Units.Where(unit => unit.State == UnitState.Locked && !known.Contains(unit.Key!)));
            content = Graft.Apply((TextDocument)existing, (TextDocument)format.Open(merged with { From = source.From }), taken.Select(unit => unit.Key!).ToHashSet());
        }
        else
        {
            content = merged.Bytes.ToArray();
        }

        // People's translations that nothing uses any more are kept in the record.
        HashSet<string?> overwritten = [.. written.Keys.Select(unit => unit.Key)];
        Earlier[] lost = [.. earlier.Except(found.Values).Where(each => !each.IsUntouched && (!isKeyed || overwritten.Contains(each.Line.Key)))];

        using DocumentFile result = merged.With(content);
        DocumentTranslator.Verify(result, format);
        Unit?[] translations = TranslationsOf(original, format.Open(result), isKeyed);
        int unreviewed = found.Values.Count(each => each.IsUntouched);
        return new(
            content,
            new(format.Kind, drafter.Drafted, found.Count, drafter.Failed) { Unreviewed = unreviewed },
            new(sourceDigest, DraftRecord.Digest(content), [.. original.Units.Zip(translations, Record), .. Replaced(lost)]));

        RecordLine Record(Unit unit, Unit? translation)
        {
            var line = new RecordLine { Key = unit.Key, Source = DraftRecord.Digest(unit) };
            string? text = translation is null ? null : DraftRecord.Digest(translation);
            if (found.TryGetValue(unit, out Earlier? kept))
                return kept.IsUntouched ? kept.Line with { Key = unit.Key, Text = text } : line;
            if (drafts.TryGetValue(unit, out Rendition? draft))
                return line with { Text = text, Origin = draft.Provenance?.Origin ?? TranslationOrigin.Fresh, Confidence = Rounded(draft.Provenance?.Confidence) };

            // An outdated translation whose draft failed must be tried again.
            return unit.State == UnitState.Locked ? line : byKey.GetValueOrDefault(unit.Key ?? "")?.Line ?? line with { Text = text };
        }

        static double? Rounded(float? confidence) => confidence is { } value ? Math.Round(value, 2) : null;
    }

    private IEnumerable<RecordLine> Replaced(Earlier[] lost) => (before?.Units.Where(line => line.Replaced is not null) ?? [])
        .Concat(lost.Select(each => new RecordLine { Key = each.Line.Key, Replaced = string.Join(" | ", each.Translation.Sources.Select(form => form.PlainText())) }));

    private bool IsUsable(Earlier earlier) => !earlier.IsUntouched || earlier.Line.Origin is not null && !translator.Redrafts;

    /// <summary>A translation that nothing is known of counts as that of today's source.</summary>
    private Earlier[] EarlierByKey(Document original, Document existing)
    {
        Dictionary<string, RecordLine> lines = original.Keyed().ToDictionary(unit => unit.Key, unit => new RecordLine { Key = unit.Key, Source = DraftRecord.Digest(unit.Value) });
        foreach (RecordLine line in before?.Units.Where(line => line is { Key: not null, Source: not null }) ?? [])
            lines[line.Key!] = line;
        return [.. existing.Keyed().Where(unit => lines.ContainsKey(unit.Key)).Select(unit => new Earlier(lines[unit.Key], unit.Value))];
    }

    private Earlier[] EarlierByPlace(Document original, Document existing)
    {
        RecordLine[] lines = before is null
            ? [.. original.Units.Select(unit => new RecordLine { Key = unit.Key, Source = DraftRecord.Digest(unit) })]
            : [.. before.Units.Where(line => line.Source is not null)];
        return lines.Length == existing.Units.Count ? [.. lines.Zip(existing.Units, (line, unit) => new Earlier(line, unit))] : [];
    }

    /// <summary>Null if running text must be made anew from its source; else a warning, or nothing if it is current.</summary>
    private string? WhyKeptWhole(string sourceDigest, byte[] content, Earlier[] earlier)
    {
        bool isWhollyOurs = before?.Text == DraftRecord.Digest(content) && before.Units.TrueForAll(line => line.Origin is not null || line.Text is not null);
        if (before is null || before.Source == sourceDigest && earlier.All(IsUsable) && !(isWhollyOurs && translator.Redrafts))
            return "";
        return earlier is [] && !isWhollyOurs
            ? "its source has changed, but its paragraphs no longer match the source's one for one. Update it by hand, or delete it to draft it anew."
            : null;
    }

    private UpdatedFile KeptWhole(Document original, Document existing, Earlier[] earlier, string sourceDigest, string warning)
    {
        if (warning != "")
            target!.Warn(0, warning);
        if (before is null && format.Pairing == Pairing.ByKey && original.Units.Count > 2 * existing.Units.Count)
            target!.Warn(0, "it has been begun, and is left alone. To have the rest drafted, write to another folder.");
        int unreviewed = earlier.Count(each => each.IsUntouched);
        RecordLine[] lines = [.. original.Units.Select(unit => new RecordLine { Key = unit.Key, Source = DraftRecord.Digest(unit) })];
        return new(
            target!.Bytes.ToArray(),
            new(format.Kind, 0, existing.Units.Count, 0) { Unreviewed = unreviewed },
            before ?? new(sourceDigest, null, [.. lines]));
    }

    /// <summary>The codes of a text file are its markup, and valid anywhere in it. Those of a package only name its objects.</summary>
    private static Rendition? Reused(Document original, Unit unit, Unit translation)
    {
        var text = new Rendition(UnitPairs.FormsFor(unit, translation));
        return original is TextDocument || text.Forms[0].KeepsNativeCodesOf(unit.Sources[0].Segment) ? text : null;
    }

    private static Unit?[] TranslationsOf(Document original, Document translated, bool isKeyed)
    {
        Dictionary<string, Unit> byKey = isKeyed ? translated.Keyed() : [];
        return isKeyed ? [.. original.Units.Select(unit => byKey.GetValueOrDefault(unit.Key!))]
            : translated.Units.Count == original.Units.Count ? [.. translated.Units]
            : new Unit?[original.Units.Count];
    }

    /// <summary>A unit of the existing translation, and what it was made from.</summary>
    private sealed record Earlier(RecordLine Line, Unit Translation)
    {
        public bool IsUntouched { get; } = Line.IsUntouchedIn(Translation);
    }
}
