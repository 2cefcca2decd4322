using System.Text.RegularExpressions;
using Firth.Formats;
using Firth.Input;
using Firth.Languages;
using Firth.Messages;

namespace Firth.Documents;

/// <summary>Reads the entries of a catalogue as units.</summary>
internal sealed partial class PoDocument(TextDocument document)
{
    private readonly PoWriter _writer = new(document);

    private DocumentFile File => document.File;

    public Document Read()
    {
        PoEntry[] all = [.. PoParser.Parse(TextInput.Of(document.Text, File.Name))];
        PoEntry[] entries = [.. all.Where(entry => !entry.IsObsolete)];
        if (entries.FirstOrDefault(entry => entry.Fault is not null)?.Fault is var (line, cause))
            throw InputException.At(File.Name, line, $"{cause}. Mend the entry; msgfmt --check lists all such faults.");

        PoEntry? headerEntry = entries.FirstOrDefault(entry => entry.IsHeader);
        PoHeader stated = headerEntry is null ? PoHeader.Empty : new(headerEntry.Translations[0]);
        PoEntry[] messages = [.. entries.Where(entry => entry.Id != "" && !PoEntry.IsSetting(entry.Id!, entry.Context))];
        bool needsPlurals = messages.Any(entry => entry.PluralId is not null);
        PoHeader header = Complete(stated, needsPlurals);
        foreach (PoEntry entry in messages)
            Add(entry, header);

        document.StatedLanguages.Add((null, stated.Language));
        document.Encode = document.Source.AsDeclared;
        document.Outline = Entry.Root(document.Text, [.. all.Where(entry => entry.Fault is null).Select(ToEntry)]);
        document.Finish = (edits, _) =>
        {
            if (stated.PluralCount is null && header.PluralCount is not null && PluralRules.For(LanguageTag.Parse(File.To)) is null)
                File.Options.Warn($"{File.Name} has no plural rule, and Firth knows none for {File.To}. English's is used: check it.");
            if (headerEntry is null || header != stated)
                _writer.WriteHeader(headerEntry, header, edits);
        };
        return document;
    }

    private static string KeyOf(PoEntry entry) => entry.Context is null ? entry.Id! : $"{entry.Context}\u0004{entry.Id}";

    private static UnitState StateOf(PoEntry entry) =>
        entry.Translations.All(string.IsNullOrEmpty) ? UnitState.Open
        : entry.IsFuzzy ? UnitState.Unreviewed
        : entry.Translations.Any(string.IsNullOrEmpty) ? UnitState.Open
        : UnitState.Approved;

    /// <summary>Fills in what a template leaves open and the drafts depend on.</summary>
    private PoHeader Complete(PoHeader header, bool needsPlurals)
    {
        if (header.Text == "" || header.Language is null && header.Text.Contains("Language:", StringComparison.Ordinal))
            header = header.With("Language", LanguageTag.ForPosix(File.To));
        if (header["Content-Type"] is null)
            header = header.With("Content-Type", "text/plain; charset=UTF-8");
        return header.PluralCount is not null || !needsPlurals && header["Plural-Forms"] is null
            ? header
            : header.With("Plural-Forms", PluralRules.For(LanguageTag.Parse(File.To)) ?? PluralRules.OneAndOther);
    }

    private void Add(PoEntry entry, PoHeader header)
    {
        Dialect dialect = Dialect.OfFormats(entry.Formats);
        string[] series = entry.PluralId is not { } plural ? [entry.Id!]
            : [.. Enumerable.Range(0, header.PluralCount!.Value).Select(form => form == header.SingularForm ? entry.Id! : plural)];

        // "One file" cannot stand for 21 files.
        string[] sources = entry.PluralId is not null && header.SingularServesMany && !dialect.Agree(entry.Id!, entry.PluralId)
            ? Array.ConvertAll(series, _ => entry.PluralId)
            : series;
        var unit = new Unit([.. sources.Select(ToPassage)])
        {
            FormNames = entry.PluralId is null ? [] : [.. sources.Select((_, form) => $"{form}")],
            Key = KeyOf(entry),
            Line = entry.Line,
            State = StateOf(entry),
            Targets = [.. entry.Translations.Select(translation => new Segment(translation))],
            Comment = entry.Comment,
            Series = series,
            Check = IsSound,
        };
        document.Add(unit, document.Lines.Start((int)entry.Line - 1), (translation, edits) => _writer.Write(entry, translation, edits));

        Passage ToPassage(string source, int form) =>
            Passage.OfMessage(source).WithContext(entry.Context).WithCount(entry.PluralId is null ? null : header.SampleOf(form))
                with
            { Dialect = dialect };

        // Any form may take the plural's arguments, and an approved one that serves a single number need not show it. Where no flag
        // says that the message is a format, as with a date's pattern, whoever approved a translation knew better than we do.
        bool IsSound(int form, Segment draft, bool isApproved) => dialect.Agree(sources[form], draft.Text)
            || isApproved && entry.Formats is [] && entry.PluralId is null
            || entry.PluralId is { } general && (isApproved && header.ServesOneNumber(form)
                ? dialect.AgreeInPart(general, draft.Text)
                : dialect.Agree(general, draft.Text));
    }

    private Entry ToEntry(PoEntry entry)
    {
        (int start, int end) = (document.Lines.Start((int)entry.FirstLine - 1), document.Lines.End((int)entry.LastLine - 1));
        return new(KeyOf(entry), start, end)
        {
            UnitKeys = [KeyOf(entry)],
            IsSourceOnly = entry.IsObsolete,
            Revived = entry.IsObsolete ? ObsoleteMark().Replace(document.Text[start..end], "$1") : null,
        };
    }

    [GeneratedRegex(@"^(?:(#)~(?=\|)|#~ ?)", RegexOptions.Multiline)]
    private static partial Regex ObsoleteMark();
}
