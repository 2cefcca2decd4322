using Firth.Languages;
using Firth.Messages;

namespace Firth.Documents;

/// <summary>Messages whose plural forms are named by CLDR's categories, each in an entry of its own.</summary>
internal static class PluralForms
{
    public const string Other = "other";

    private const string Zero = "zero", One = "one";

    private static readonly string[] Categories = [Zero, One, "two", "few", "many", Other];

    public static bool IsCategory(string name) => Categories.Contains(name);

    /// <summary>The forms that a language needs, each with the text to draft it from. One that CLDR lacks keeps the source's.</summary>
    /// <param name="given">The source's forms, among them <c>other</c>.</param>
    /// <param name="language">The language of the translation.</param>
    /// <param name="ordinal">Whether the number is a rank.</param>
    /// <param name="keepsZero">Whether programs show a <c>zero</c> form in any language.</param>
    public static (string Category, Passage Source)[] For(
        IReadOnlyDictionary<string, Passage> given, string language, bool ordinal = false, bool keepsZero = false)
    {
        LanguageTag tag = LanguageTag.Parse(language);
        IEnumerable<string> needed = (language == "" ? null : PluralRules.CategoriesOf(tag, ordinal)) ?? given.Keys;
        return [.. Categories.Where(name => needed.Contains(name) || name == Zero && keepsZero && given.ContainsKey(Zero)).Select(Form)];

        (string, Passage) Form(string category)
        {
            Passage source = given.GetValueOrDefault(category) ?? given[Other];

            // "One file" cannot stand for 21 files.
            bool servesMany = PluralRules.SamplesOf(tag, category, ordinal)?.Count(number => number is > 0 and { Scale: 0 }) > 1;
            if (category is One or Zero && servesMany && source.CountVariables() < given[Other].CountVariables())
                source = given[Other];
            return (category, source.WithCount(ordinal ? null : PluralRules.SampleOf(tag, category)));
        }
    }

    public static Unit ToUnit((string Category, Passage Source)[] forms, string key, long line, string? comment = null) =>
        new([.. forms.Select(form => form.Source.WithContext(key))])
        {
            FormNames = [.. forms.Select(form => form.Category)],
            Key = key,
            Line = line,
            Comment = comment,
            State = forms.Any(form => form.Source.HasWords()) ? UnitState.Open : UnitState.Locked,
            Check = (form, draft, _) => forms[form].Source.Dialect.Agree(forms[form].Source.Segment.Text, draft.Text),
        };

    /// <summary>Gives the entries of the source's forms the translation's: fills those that stay, removes some and adds others.</summary>
    /// <param name="document">The document that they are in.</param>
    /// <param name="entries">The source's forms, in the file's order.</param>
    /// <param name="values">Each category of the translation with its value, as the file spells it.</param>
    /// <param name="separator">What stands between two entries, besides white space.</param>
    /// <param name="edits">Takes the changes.</param>
    public static void Write(
        TextDocument document, PluralEntry[] entries, Dictionary<string, string> values, string separator, Edits edits)
    {
        string text = document.Text;
        PluralEntry other = entries.First(entry => entry.Category == Other);
        foreach (PluralEntry entry in entries)
        {
            if (values.TryGetValue(entry.Category, out string? value))
                edits.Replace(entry.ValueStart, entry.ValueEnd, value);
            else if (entry.Start < other.Start)
                edits.Replace(entry.Start, text.Length - text.AsSpan(entry.End).TrimStart(" \t\r\n" + separator).Length, "");
            else
                edits.Replace(text.AsSpan(..entry.Start).TrimEnd(" \t\r\n" + separator).Length, entry.End, "");
        }

        string head = text[other.Start..other.ValueStart], tail = text[other.ValueEnd..other.End];
        int name = head.LastIndexOf(Other, StringComparison.Ordinal);
        foreach ((string category, string value) in values.Where(form => entries.All(entry => entry.Category != form.Key)))
        {
            PluralEntry next = entries.First(entry => values.ContainsKey(entry.Category) && Rank(entry.Category) > Rank(category));
            string added = head.Remove(name, Other.Length).Insert(name, category) + value + tail;
            edits.Insert(next.Start, added + separator + document.Lines.BreakBefore(next.Start));
        }

        static int Rank(string category) => Array.IndexOf(Categories, category);
    }

    private static int CountVariables(this Passage passage) =>
        passage.Dialect.Read(passage.Segment).Codes.Count(code => code.Role == CodeRole.Variable);
}

/// <summary>Where one plural form stands in its file: its whole entry, and its value within that.</summary>
internal sealed record PluralEntry(string Category, int Start, int ValueStart, int ValueEnd, int End);
