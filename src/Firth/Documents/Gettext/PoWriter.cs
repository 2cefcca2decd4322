using Firth.Formats;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>
/// Writes translations into the entries of a catalogue. A draft is marked fuzzy, under a comment that says where it is from.
/// </summary>
internal sealed class PoWriter(TextDocument document)
{
    private const string OurComment = "# " + Provenance.Signature;

    private TextLines Lines => document.Lines;

    public void WriteHeader(PoEntry? entry, PoHeader header, Edits edits)
    {
        if (entry is null)
            edits.InsertFirst(string.Join(Lines.NewLine, [.. Field("msgid", ""), .. Field("msgstr", header.Text), "", ""]));
        else
            ReplaceTranslations(entry, [header.Text], edits);
    }

    public void Write(PoEntry entry, Rendition translation, Edits edits)
    {
        if (translation.Provenance is { } provenance)
            edits.Insert(Lines.Start((int)entry.FirstLine - 1), $"# {provenance.Note.ReplaceLineEndings(" ")}{Lines.NewLine}");

        // These describe the translation that is replaced.
        for (int line = (int)entry.FirstLine - 1; line < entry.FirstTranslationLine - 1; line++)
        {
            if (Lines[line].StartsWith(OurComment) || Lines[line].StartsWith("#|") && entry.Translations.Any(text => text != ""))
                edits.Replace(Lines.Start(line), Lines.Start(line + 1), "");
            else if (translation.IsConfirmed && Lines[line].StartsWith("#,"))
                RemoveFuzzy(line, edits);
        }

        if (!translation.IsConfirmed)
            MarkFuzzy(entry, edits);

        // Of a plural entry that a person has begun, only the empty forms are drafted.
        bool keepsForms = !translation.IsConfirmed && !entry.IsFuzzy && entry.Translations.Contains("");
        ReplaceTranslations(entry, [.. translation.Forms.Select((draft, form) =>
            keepsForms && entry.Translations.ElementAtOrDefault(form) is [_, ..] kept ? kept : draft.Text)], edits);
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

    private void MarkFuzzy(PoEntry entry, Edits edits)
    {
        if (entry.FlagsLine == 0)
            edits.Insert(Lines.Start((int)entry.Line - 1), "#, fuzzy" + Lines.NewLine);
        else if (!entry.IsFuzzy)
            edits.Insert(document.Text.IndexOf(',', Lines.Start((int)entry.FlagsLine - 1)), ", fuzzy");
    }

    private void RemoveFuzzy(int line, Edits edits)
    {
        string[] flags = Lines[line][2..].ToString().Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (flags.Contains("fuzzy"))
        {
            string others = string.Join(", ", flags.Where(flag => flag != "fuzzy"));
            edits.Replace(Lines.Start(line), Lines.Start(line + 1), others == "" ? "" : $"#, {others}{Lines.NewLine}");
        }
    }

    private void ReplaceTranslations(PoEntry entry, string[] translations, Edits edits)
    {
        IEnumerable<string> lines = translations.SelectMany(
            (value, form) => Field(entry.PluralId is null ? "msgstr" : Invariant($"msgstr[{form}]"), value));
        (int first, int last) = ((int)entry.FirstTranslationLine - 1, (int)entry.LastLine - 1);
        edits.Replace(Lines.Start(first), Lines.End(last), string.Join(Lines.NewLine, lines));
    }
}
