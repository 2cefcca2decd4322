using System.Collections.Concurrent;
using Firth.Documents;
using Firth.Engine;
using Firth.Input;
using Firth.Messages;
using Firth.Server.Service;
using Firth.Text;

namespace Firth.Server.Editing;

/// <summary>
/// A file that is being translated. A segment's text is the person's edit, or else the file's own translation, or else the model's
/// latest draft. Only edits are stored: drafts can be made again. Safe to share between threads.
/// </summary>
internal sealed class OpenFile : IDisposable
{
    private readonly WorkFolder _folder;
    private readonly Format _format;
    private readonly Document _document;
    private readonly Unit[] _units;
    private readonly Lazy<Precedents> _precedents;
    private readonly ConcurrentDictionary<int, Edit> _edits = [];

    // Null where the model has no draft that keeps the codes.
    private readonly ConcurrentDictionary<int, Rendition?> _drafts = [];
    private readonly FileCheck _check = new();
    private readonly Lock _writing = new();

    /// <exception cref="InputException">The content cannot be read.</exception>
    public OpenFile(WorkFolder folder, FileSummary summary, byte[] content)
    {
        var file = DocumentFile.Read(ByteInput.Over(new MemoryStream(content), summary.Name), summary.Source, summary.Target, new());
        try
        {
            _format = FormatRegistry.Identify(file);
            _document = _format.Open(file);
        }
        catch
        {
            file.Dispose();
            throw;
        }

        _folder = folder;
        _units = [.. _document.Units.Where(unit => unit.State != UnitState.Locked && unit.Sources.Any(source => source.HasWords()))];
        _precedents = new(() => new(_units));
        foreach (Edit edit in folder.ReadEdits())
            Replay(edit);
        Summary = summary with { Segments = _units.Length, Confirmed = CountConfirmed() };
    }

    public FileSummary Summary { get; private set; }

    /// <summary>What to tell the person if the file says that it is in other languages than the model's.</summary>
    public IEnumerable<string> LanguageWarnings(ServedModel model)
    {
        var warnings = new WarningList();
        DocumentFile file = _document.File with { Options = new() { Progress = warnings } };
        new Drafter(Sentences(model, threads: 1, CancellationToken.None), file).CheckLanguages(_document);
        return warnings.Messages;
    }

    public Unit UnitOf(int segment) => _units.ElementAtOrDefault(segment) ?? throw ApiException.Bad("The file has no such segment.");

    public Palette PaletteOf(int segment, int form) => new(UnitOf(segment), form);

    public IEnumerable<SourceRow> Rows(Translator translator) => _units.Select((unit, segment) => new SourceRow(
        [.. unit.Sources.Select((_, form) => PaletteOf(segment, form).Source())], NamesOfForms(unit),
        unit.Sources[0].Segment.Context, unit.Comment, unit.MostCharacters, RowOf(segment, translator)));

    public Row RowOf(int segment, Translator translator)
    {
        Unit unit = UnitOf(segment);
        if (_edits.TryGetValue(segment, out Edit? edit))
            return Checked(edit.IsConfirmed ? RowState.Confirmed : RowState.Edited, FormsOf(edit), []) with { HasEdit = true };
        if (unit.State != UnitState.Open)
            return Checked(unit.State == UnitState.Approved ? RowState.Confirmed : RowState.Unreviewed, unit.Targets, []);
        if (!_drafts.TryGetValue(segment, out Rendition? draft) || draft is null)
        {
            Remark[] why = _drafts.ContainsKey(segment) ? [new("The model has no draft that keeps the codes.")] : [];
            return new(segment, RowState.Draft, Split(segment, []), why);
        }

        return Checked(RowState.Draft, draft.Forms, draft.Provenance?.Warnings ?? []) with
        {
            Confidence = draft.Provenance?.Confidence,
            MatchPercent = draft.Provenance?.MatchPercent,
        };

        Row Checked(RowState state, Segment[] forms, IEnumerable<string> warnings) => new(segment, state, Split(segment, forms),
        [
            .. SegmentCheck.Of(unit, forms, translator).Union(_check.On(UnitPairs.Of(unit, forms))),
            .. warnings.Select(warning => new Remark(warning)),
        ]);
    }

    /// <summary>The model's latest draft of a segment, whatever its state.</summary>
    public Piece[][]? DraftOf(int segment) => _drafts.GetValueOrDefault(segment) is { } draft ? Split(segment, draft.Forms) : null;

    /// <summary>Drafts segments anew, with all that the model knows by now.</summary>
    public void Draft(int[] segments, ServedModel model, int threads, CancellationToken cancellation)
    {
        Unit[] units = [.. segments.Distinct().Select(UnitOf)];
        SentencePair[] finished =
        [
            .. units.SelectMany(_precedents.Value.For).Distinct().Except(segments).Where(other => !_edits.ContainsKey(other))
                .SelectMany(other => UnitPairs.Of(_units[other], _units[other].Targets)),
        ];
        Dictionary<Unit, Rendition> drafts = new Drafter(Sentences(model, threads, cancellation), _document.File).Draft(units, finished);
        foreach (int segment in segments)
            _drafts[segment] = drafts.GetValueOrDefault(_units[segment]);
    }

    /// <summary>Checks what the translations say, and gives their segments. Drafts have warnings of their own.</summary>
    public int[] Check(CheckOptions options, IProgress<ProgressReport> progress, CancellationToken cancellation)
    {
        (int Segment, SentencePair Pair)[] pairs =
        [
            .. from unit in _units.Index()
               let forms = _edits.TryGetValue(unit.Index, out Edit? edit) ? FormsOf(edit) : unit.Item.Targets
               from pair in UnitPairs.Of(unit.Item, forms)
               select (unit.Index, pair),
        ];
        if (pairs is [])
            throw ApiException.Bad("There is nothing to check yet. Edit or confirm some segments first.");
        _check.Run(Array.ConvertAll(pairs, one => one.Pair), options, progress, cancellation);
        return [.. pairs.Select(one => one.Segment).Distinct()];
    }

    /// <summary>Stores edits, and gives the pairs that they confirm. One that would break the file is stored, but not confirmed.</summary>
    public SentencePair[] Save(IEnumerable<Edit> offered, Translator translator)
    {
        Edit[] edits =
        [
            .. offered.Select(edit => edit with
            {
                Source = UnitOf(edit.Segment).Sources[0].Segment.Text,
                IsConfirmed = edit.Forms is not null && CanBeWritten(edit, translator) && edit.IsConfirmed,
            }),
        ];
        lock (_writing)
        {
            _folder.Append(edits);
            Array.ForEach(edits, Replay);
            if (CountConfirmed() is int confirmed && confirmed != Summary.Confirmed)
                _folder.Write(Summary = Summary with { Confirmed = confirmed });
        }

        return [.. edits.Where(edit => edit.IsConfirmed).SelectMany(edit => UnitPairs.Of(_units[edit.Segment], FormsOf(edit)))];
    }

    /// <summary>The file in its own format. An edit that would break it is left out, and what has no draft yet gets one.</summary>
    public byte[] Write(ServedModel model, Translator translator, int threads, CancellationToken cancellation)
    {
        Dictionary<Unit, Rendition> texts = _edits.Values.Where(edit => CanBeWritten(edit, translator))
            .ToDictionary(edit => _units[edit.Segment], edit => new Rendition(FormsOf(edit)) { IsConfirmed = edit.IsConfirmed });
        int[] open =
            [.. Enumerable.Range(0, _units.Length).Where(at => _units[at].State == UnitState.Open && !texts.ContainsKey(_units[at]))];
        Draft([.. open.Where(segment => !_drafts.ContainsKey(segment))], model, threads, cancellation);
        foreach (int segment in open.Where(segment => _drafts[segment] is not null))
            texts[_units[segment]] = _drafts[segment]!;

        byte[] merged = _document.Merge(texts);
        using DocumentFile written = _document.File.With(merged);
        DocumentTranslator.Verify(written, _format);
        return merged;
    }

    public void Dispose() => _document.File.Dispose();

    private static SentenceTranslator Sentences(ServedModel model, int threads, CancellationToken cancellation) =>
        model.Translator(threads: threads).ForDocuments(options: null, progress: null, cancellation).Sentences;

    /// <summary>Gettext only numbers its forms, so an example says more.</summary>
    private static string[] NamesOfForms(Unit unit) =>
    [
        .. unit.FormNames.Zip(unit.Sources, (name, source) =>
            name.All(char.IsAsciiDigit) && source.Segment.Count is { } count ? FormattableString.Invariant($"n = {count}") : name),
    ];

    private void Replay(Edit edit)
    {
        int segment = Fits(_units.ElementAtOrDefault(edit.Segment)) ? edit.Segment : Array.FindIndex(_units, Fits);
        if (edit.Forms is null)
            _edits.TryRemove(segment, out _);
        else if (segment >= 0)
            _edits[segment] = edit with { Segment = segment };

        bool Fits(Unit? unit) => unit is not null && unit.Sources[0].Segment.Text == edit.Source
            && unit.Sources.Length == (edit.Forms?.Length ?? unit.Sources.Length);
    }

    private int CountConfirmed() => _units.Index().Count(unit =>
        _edits.TryGetValue(unit.Index, out Edit? edit) ? edit.IsConfirmed : unit.Item.State == UnitState.Approved);

    private bool CanBeWritten(Edit edit, Translator translator) =>
        !SegmentCheck.Of(_units[edit.Segment], FormsOf(edit), translator).Any(finding => finding.Blocks);

    private Segment[] FormsOf(Edit edit) => edit.Forms?.Length == UnitOf(edit.Segment).Sources.Length && !edit.Forms.Contains(null)
        ? [.. edit.Forms.Select((pieces, form) => PaletteOf(edit.Segment, form).Join(pieces))]
        : throw ApiException.Bad("An edit needs one text for each of its segment's forms.");

    private Piece[][] Split(int segment, Segment[] forms) =>
        [.. _units[segment].Sources.Select((_, form) => form < forms.Length ? PaletteOf(segment, form).Split(forms[form]) : [])];
}
