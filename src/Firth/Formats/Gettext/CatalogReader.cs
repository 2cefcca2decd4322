using Firth.Languages;
using Firth.Text;

namespace Firth.Formats;

/// <summary>
/// Reads the approved translations of a gettext catalogue, PO or MO: one pair for each message and each plural form.
/// </summary>
internal static class CatalogReader
{
    public static IEnumerable<SentencePair> Read(IEnumerable<PoEntry> entries, Reading reading)
    {
        int singularForm = 0;
        decimal?[] samples = [];
        Direction? direction = null;
        DateTimeOffset? date = null;
        foreach (PoEntry entry in entries)
        {
            if (entry.IsHeader)
            {
                var header = new PoHeader(entry.Translations[0]);
                (singularForm, direction, date) = (header.SingularForm, Orient(header, reading), Dates.Parse(header["PO-Revision-Date"]));
                samples = [.. Enumerable.Range(0, direction == Direction.Forward ? header.PluralCount ?? 0 : 0).Select(header.SampleOf)];
                continue;
            }

            direction ??= Orient(PoHeader.Empty, reading);
            if (direction == Direction.Neither)
            {
                reading.Report.Skip("in other languages, as whole catalogues", reading.File, 0);
                yield break;
            }

            if (!IsApproved(entry, reading))
                continue;
            foreach ((int form, string translation) in entry.Translations.Index())
            {
                string source = form == singularForm ? entry.Id! : entry.PluralId ?? entry.Id!;
                (int, decimal)? plural = entry.PluralId is not null && samples.ElementAtOrDefault(form) is { } count ? (form, count) : null;
                if (reading.Pair(source, translation, entry.Line, direction.Value) is { } pair)
                    yield return pair with { Context = entry.Context, Date = date, Plural = plural };
            }
        }
    }

    private static bool IsApproved(PoEntry entry, Reading reading)
    {
        if (entry.IsObsolete)
            reading.Skip("obsolete", entry.Line);
        else if (entry.Fault is var (line, cause))
            reading.Reject(cause, line);
        else if (entry.Translations.All(string.IsNullOrEmpty))
            reading.Skip(ReadingReport.Untranslated, entry.Line);
        else if (entry.IsFuzzy)
            reading.Skip("fuzzy", entry.Line);
        else
            return true;
        return false;
    }

    private static Direction Orient(PoHeader header, Reading reading)
    {
        string? source = header["X-Source-Language"] is { } stated and not "C" ? stated : null;
        string? target = InstalledLanguage(reading.File) ?? header.Language ?? header.TeamLanguage;
        if (target is null)
            reading.Options.Note($"{reading.File} does not name its language, which is taken to be the one that you asked for.");

        // Messages are written in English by custom, but not by rule.
        Direction direction = reading.Languages.Orient(source ?? "en", target);
        if (direction != Direction.Neither || source is not null || !reading.Languages.AdmitsTarget(target))
            return direction;
        reading.Options.Warn($"{reading.File}: its msgids are taken to be in the source language, though most catalogues' are English.");
        return reading.Languages.Orient(null, target);
    }

    /// <summary>An installed catalogue is used for the language of its folder, whatever its header says.</summary>
    public static string? InstalledLanguage(string path) =>
        new FileInfo(path).Directory is { Name: "LC_MESSAGES", Parent.Name: var locale }
            && LanguageTag.Parse(locale).Language.Length is 2 or 3
            ? locale
            : null;
}
