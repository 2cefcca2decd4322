using Firth.Engine;
using Firth.Messages;
using Firth.Text;

namespace Firth.Documents;

/// <summary>
/// Brings a file of one language up to date with its source, drafting only what is new or has changed. A keyed file takes in those
/// entries. Running text is made anew from its source, with the paragraphs that it had.
/// </summary>
internal sealed class MonolingualUpdate
{
    private readonly DocumentTranslator _translator;
    private readonly Format _format;
    private readonly Document _source;
    private readonly Document? _existing;
    private readonly RecordedFile? _before;
    private readonly EarlierTranslation[] _earlier;
    private readonly Dictionary<Unit, EarlierTranslation> _kept = [];
    private readonly Dictionary<Unit, Rendition> _written = [];

    /// <param name="translator">Drafts.</param>
    /// <param name="format">The format of both files.</param>
    /// <param name="source">The source.</param>
    /// <param name="target">Its translation so far, if there is one.</param>
    /// <param name="before">What that was made from, if this is known.</param>
    public MonolingualUpdate(DocumentTranslator translator, Format format, DocumentFile source, DocumentFile? target, RecordedFile? before)
    {
        (_translator, _format, _before, _source) = (translator, format, before, format.Open(source));
        _existing = target is null ? null : format.Open(target with { From = source.To });
        _earlier = _existing is null ? []
            : IsKeyed ? EarlierTranslation.ByKey(_source, _existing, before)
            : EarlierTranslation.ByPlace(_source, _existing, before);
    }

    private bool IsKeyed => _source is TextDocument { Outline: not null };

    private string SourceDigest => field ??= DraftRecord.Digest(_source.File.Bytes.ToArray());

    private IEnumerable<Unit> Translatable => _source.Units.Where(unit => unit.State != UnitState.Locked);

    public UpdatedFile Run()
    {
        if (!IsKeyed && _existing?.Units is [_, ..] && StaysWhole(_existing))
            return Unchanged(_existing);

        KeepWhatIsCurrent();
        var drafter = new Drafter(_translator.Sentences, _source.File);
        drafter.CheckLanguages(_source);
        IEnumerable<SentencePair> finished = _kept.Where(kept => !kept.Value.IsUntouched)
            .SelectMany(kept => UnitPairs.Of(kept.Key, UnitPairs.FormsFor(kept.Key, kept.Value.Translation)));
        foreach ((Unit unit, Rendition draft) in drafter.Draft([.. Translatable.Except(_kept.Keys)], [.. finished]))
            _written[unit] = draft;

        byte[] content = Merged();
        using DocumentFile result = _source.File.With(content) with { From = _source.File.To };
        DocumentTranslator.Verify(result, _format);
        var report = new DocumentReport(_format.Kind, drafter.Drafted, _kept.Count, drafter.Failed)
        {
            Unreviewed = _kept.Values.Count(kept => kept.IsUntouched),
        };
        return new(content, report, new(SourceDigest, DraftRecord.Digest(content), [.. Recorded(_format.Open(result)), .. Replaced()]));
    }

    private bool IsUsable(EarlierTranslation earlier) => !earlier.IsUntouched || earlier.Line.Origin is not null && !_translator.Redrafts;

    /// <summary>Whether running text is current, or is somebody's work that cannot be matched with its source.</summary>
    private bool StaysWhole(Document existing)
    {
        if (_before is null)
        {
            if (_format.Pairing == Pairing.ByKey && _source.Units.Count > 2 * existing.Units.Count)
                existing.File.Warn(0, "it has been begun, and is left alone. To have the rest drafted, write to another folder.");
            return true;
        }

        bool isWhollyOurs = _before.Text == DraftRecord.Digest(existing.File.Bytes.ToArray())
            && _before.Units.TrueForAll(line => line.Origin is not null || line.Text is not null);
        if (_before.Source == SourceDigest && _earlier.All(IsUsable) && !(isWhollyOurs && _translator.Redrafts))
            return true;
        if (_earlier is not [] || isWhollyOurs)
            return false;
        existing.File.Warn(0, "its source has changed, but its paragraphs no longer match the source's one for one. "
            + "Update it by hand, or delete it to draft it anew.");
        return true;
    }

    private UpdatedFile Unchanged(Document existing) => new(
        existing.File.Bytes.ToArray(),
        new(_format.Kind, 0, existing.Units.Count, 0) { Unreviewed = _earlier.Count(earlier => earlier.IsUntouched) },
        _before ?? new(SourceDigest, null, [.. _source.Units.Select(RecordLine.Of)]));

    /// <summary>A text that has moved, or got another key, takes its translation along.</summary>
    private void KeepWhatIsCurrent()
    {
        EarlierTranslation[] usable = [.. _earlier.Where(IsUsable)];
        var byKey = usable.ToLookup(earlier => (earlier.Line.Key, earlier.Line.Source));
        var bySource = usable.GroupBy(earlier => earlier.Line.Source!).ToDictionary(
            alike => alike.Key, alike => new Queue<EarlierTranslation>(IsKeyed ? alike.OrderBy(each => each.IsUntouched).Take(1) : alike));
        foreach (Unit unit in Translatable)
        {
            string digest = DraftRecord.Digest(unit);
            if (IsKeyed && byKey[(unit.Key, digest)].FirstOrDefault() is { } same)
            {
                _kept[unit] = same;
            }
            else if (bySource.TryGetValue(digest, out Queue<EarlierTranslation>? alike))
            {
                EarlierTranslation moved = alike.Count > 1 ? alike.Dequeue() : alike.Peek();
                Segment[] forms = UnitPairs.FormsFor(unit, moved.Translation);

                // The codes of a text file are its markup, and valid anywhere in it. Those of a package only name its objects.
                if (_source is TextDocument || forms[0].KeepsNativeCodesOf(unit.Sources[0].Segment))
                    (_kept[unit], _written[unit]) = (moved, new(forms));
            }
        }
    }

    private byte[] Merged()
    {
        byte[] content = _source.Merge(_written);
        if (!IsKeyed || _existing is not TextDocument existing)
            return content;

        Dictionary<string, Unit> known = existing.Keyed();
        IEnumerable<Unit> data = _source.Units.Except(Translatable).Where(unit => !known.ContainsKey(unit.Key!));
        using DocumentFile fresh = _source.File.With(content);
        return Graft.Apply(existing, (TextDocument)_format.Open(fresh), _written.Keys.Concat(data).Select(unit => unit.Key!).ToHashSet());
    }

    private IEnumerable<RecordLine> Recorded(Document result)
    {
        Dictionary<string, Unit> translations = result.Keyed();
        ILookup<string?, RecordLine> outdated = _earlier.Where(_ => IsKeyed).ToLookup(each => each.Line.Key, each => each.Line);
        foreach ((int place, Unit unit) in _source.Units.Index())
        {
            Unit? translation = IsKeyed ? translations.GetValueOrDefault(unit.Key!)
                : result.Units.Count == _source.Units.Count ? result.Units[place]
                : null;
            (RecordLine line, string? text) = (RecordLine.Of(unit), translation is null ? null : DraftRecord.Digest(translation));
            if (_kept.TryGetValue(unit, out EarlierTranslation? kept))
                yield return kept.IsUntouched ? kept.Line with { Key = unit.Key, Text = text } : line;
            else if (_written.TryGetValue(unit, out Rendition? draft))
                yield return Drafted(line with { Text = text }, draft.Provenance);
            else if (unit.State == UnitState.Locked)
                yield return line;
            else // Its draft failed, and must be tried again.
                yield return outdated[unit.Key].FirstOrDefault() ?? line with { Text = text };
        }

        static RecordLine Drafted(RecordLine line, Provenance? provenance) => line with
        {
            Origin = provenance?.Origin ?? TranslationOrigin.Fresh,
            Confidence = provenance is null ? null : Math.Round(provenance.Confidence, 2),
        };
    }

    /// <summary>People's translations that nothing uses any more.</summary>
    private IEnumerable<RecordLine> Replaced()
    {
        HashSet<string?> overwritten = [.. _written.Keys.Select(unit => unit.Key)];
        IEnumerable<EarlierTranslation> lost = IsKeyed
            ? _earlier.Where(earlier => overwritten.Contains(earlier.Line.Key))
            : _earlier.Except(_kept.Values);
        return (_before?.Units.Where(line => line.Replaced is not null) ?? [])
            .Concat(lost.Where(earlier => !earlier.IsUntouched).Select(earlier => earlier.AsReplaced()));
    }
}
