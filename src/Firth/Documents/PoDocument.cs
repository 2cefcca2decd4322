using Firth.Formats;
using Firth.Input;
using Firth.Languages;
using Firth.Messages;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>Drafts the untranslated entries of a gettext catalogue or template, and marks them fuzzy.</summary>
internal sealed class PoDocument(string text, Drafter drafter)
{
    private readonly TextLines _lines = new(text);
    private readonly Edits _edits = new(text);

    public string Translate()
    {
        PoEntry[] entries = [.. PoParser.Parse(TextInput.Of(text, drafter.Name)).Where(entry => !entry.IsObsolete)];
        if (entries.FirstOrDefault(entry => entry.Fault is not null)?.Fault is var (line, cause))
            throw InputException.At(drafter.Name, line, $"{cause}. Mend the entry; msgfmt --check lists all such faults.");

        PoEntry? headerEntry = entries.FirstOrDefault(entry => entry.IsHeader);
        PoHeader header = headerEntry is null ? PoHeader.Empty : new(headerEntry.Translations[0]);
        drafter.CheckLanguages(null, header.Language);

        PoEntry[] messages = [.. entries.Where(entry => entry.Id is not ("" or "translator-credits" or "translator_credits"))];
        PoEntry[] open = [.. messages.Where(entry => entry.Translations.All(string.IsNullOrEmpty))];
        drafter.Kept = messages.Length - open.Length;
        if (open.Length == 0)
            return text;

        PoHeader completed = Complete(header, needsPlurals: open.Any(entry => entry.PluralId is not null));
        if (headerEntry is null)
            _edits.Insert(0, string.Join(_lines.NewLine, [.. Field("msgid", ""), .. Field("msgstr", completed.Text), "", ""]));
        else if (completed != header)
            ReplaceTranslations(headerEntry, [completed.Text]);

        DraftEntries(open, completed);
        return _edits.Apply();
    }

    /// <summary>Fills in what a template leaves open and the drafts depend on.</summary>
    private PoHeader Complete(PoHeader header, bool needsPlurals)
    {
        if (header.Text == "" || header.Language is null && header.Text.Contains("Language:", StringComparison.Ordinal))
            header = header.With("Language", drafter.To.Replace('-', '_'));
        if (header["Content-Type"] is null)
            header = header.With("Content-Type", "text/plain; charset=UTF-8");
        if (header.PluralCount is not null || !needsPlurals && header["Plural-Forms"] is null)
            return header;

        string? rule = PluralRules.For(LanguageTag.Parse(drafter.To));
        if (rule is null)
            drafter.Options.Warn($"{drafter.Name} has no plural rule, and Firth knows none for {drafter.To}. English's is used: check it.");
        return header.With("Plural-Forms", rule ?? PluralRules.OneAndOther);
    }

    private void DraftEntries(PoEntry[] entries, PoHeader header)
    {
        string[]?[] recalled = Array.ConvertAll(entries, entry => RecallForms(entry, header));
        string[][] sources = [.. entries.Zip(recalled, (entry, forms) => forms is null ? SourcesOfForms(entry, header) : [])];
        (PoEntry Entry, string Source)[] all = [.. entries.SelectMany((entry, index) => sources[index].Select(form => (entry, form)))];
        Passage[] passages = [.. all.Select(form => ToPassage(form.Entry, form.Source))];
        var drafts = new Queue<string?>(
            drafter.Draft(passages, plain => plain, (index, draft) => IsSound(all[index].Entry, all[index].Source, draft, header)));
        foreach ((PoEntry entry, string[] forms, string[]? approved) in entries.Zip(sources, recalled))
        {
            string[] translations = approved ?? [.. forms.Select(_ => drafts.Dequeue()).OfType<string>()];
            if (!drafter.Count(approved is not null || translations.Length == forms.Length, () => entry.Line))
                continue;
            MarkFuzzy(entry);
            ReplaceTranslations(entry, translations);
        }
    }

    /// <summary>
    /// The forms that the memory has for the whole entry, if it was read from a catalogue. Looked up one by one, all the plural forms
    /// would get the same translation.
    /// </summary>
    private string[]? RecallForms(PoEntry entry, PoHeader header)
    {
        if (entry.PluralId is not { } plural)
            return null;
        string[] read =
            [.. Enumerable.Range(0, header.PluralCount!.Value).Select(form => form == header.SingularForm ? entry.Id! : plural)];
        return drafter.Recall(read, entry.Context) is { } forms && forms.Index().All(form => Fits(form.Index, form.Item)) ? forms : null;

        bool Fits(int form, string translation) => DialectOf(entry).Agree(plural, translation)
            || header.ServesOneNumber(form) && DialectOf(entry).AgreeInPart(plural, translation);
    }

    private static Dialect DialectOf(PoEntry entry) => Dialect.OfFormats(entry.Formats);

    private static Passage ToPassage(PoEntry entry, string source) =>
        new(new Segment(source).WithContext(entry.Context), LineBreaks.Layout) { Dialect = DialectOf(entry) };

    private static string[] SourcesOfForms(PoEntry entry, PoHeader header)
    {
        if (entry.PluralId is not { } plural)
            return [entry.Id!];

        // "One file" cannot stand for 21 files.
        string singular = header.SingularServesMany && !DialectOf(entry).Agree(entry.Id!, plural) ? plural : entry.Id!;
        return [.. Enumerable.Range(0, header.PluralCount!.Value).Select(form => form == header.SingularForm ? singular : plural)];
    }

    /// <summary>
    /// Any form may take the plural's arguments, and an approved singular may say "one" for the number. Where no flag says that the
    /// message is a format, as with a date's pattern, whoever approved a translation knew better than we do.
    /// </summary>
    private bool IsSound(PoEntry entry, string source, string draft, PoHeader header)
    {
        Dialect dialect = DialectOf(entry);
        if (dialect.Agree(source, draft) || entry.Formats is [] && drafter.IsMemorized(ToPassage(entry, source)))
            return true;
        bool isApprovedSingular = source != entry.PluralId && !header.SingularServesMany
            && drafter.IsMemorized(ToPassage(entry, source));
        return entry.PluralId is { } plural && (isApprovedSingular
            ? dialect.AgreeInPart(plural, draft)
            : dialect.Agree(plural, draft));
    }

    private void MarkFuzzy(PoEntry entry)
    {
        if (entry.FlagsLine == 0)
            _edits.Insert(_lines.Start((int)entry.Line - 1), "#, fuzzy" + _lines.NewLine);
        else if (!entry.IsFuzzy)
            _edits.Insert(text.IndexOf(',', _lines.Start((int)entry.FlagsLine - 1)), ", fuzzy");
    }

    private void ReplaceTranslations(PoEntry entry, string[] translations)
    {
        IEnumerable<string> lines = translations.SelectMany(
            (value, form) => Field(entry.PluralId is null ? "msgstr" : Invariant($"msgstr[{form}]"), value));
        (int first, int last) = ((int)entry.FirstTranslationLine - 1, (int)entry.LastLine - 1);
        _edits.Replace(_lines.Start(first), _lines.End(last), string.Join(_lines.NewLine, lines));
    }

    /// <summary>As gettext does, writes a text of several lines with one literal for each.</summary>
    private static IEnumerable<string> Field(string keyword, string value)
    {
        string[] parts = value.Split('\n');
        string[] lines = [.. parts[..^1].Select(part => part + '\n').Append(parts[^1]).Where(line => line != "")];
        return lines.Length > 1
            ? [$"{keyword} \"\"", .. lines.Select(line => PoString.Quote(line))]
            : [$"{keyword} {PoString.Quote(value)}"];
    }
}
