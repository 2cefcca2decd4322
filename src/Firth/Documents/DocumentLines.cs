using Firth.Formats;
using Firth.Input;

namespace Firth.Documents;

/// <summary>The translations in a document as plain lines, each with what tells it from the others.</summary>
internal static class DocumentLines
{
    /// <summary>The texts that a translator of the document would start from.</summary>
    public static IEnumerable<string> Sources(ByteInput input, InputOptions options)
    {
        using var file = DocumentFile.Read(input, "", "", options);
        foreach (Unit unit in FormatRegistry.Identify(file).Open(file).Units.Where(unit => unit.State != UnitState.Locked))
        {
            foreach (Passage source in unit.Sources)
                yield return source.PlainText();
        }
    }

    /// <summary>Each form of each unit: its target in a bilingual file, and else its text. Running text is keyed by place.</summary>
    public static IEnumerable<(string Key, string Text, UnitState State)> Read(ByteInput input, InputOptions options)
    {
        using var file = DocumentFile.Read(input, "", "", options);
        Format format = FormatRegistry.Identify(file);
        foreach ((int place, Unit unit) in format.Open(file).Units.Index().Where(unit => unit.Item.State != UnitState.Locked))
        {
            bool isBilingual = format.Pairing == Pairing.Bilingual;
            foreach ((int form, Passage source) in unit.Sources.Index())
            {
                Passage text = isBilingual ? source with { Segment = unit.Targets.ElementAtOrDefault(form) ?? new("") } : source;
                string key = $"{unit.Key ?? $"#{place}"}\0{unit.FormNames.ElementAtOrDefault(form)}";
                yield return (key, text.PlainText().ReplaceLineEndings(" "), isBilingual ? unit.State : UnitState.Approved);
            }
        }
    }
}
