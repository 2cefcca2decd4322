using Firth.Input;

namespace Firth.Documents;

/// <summary>Gives a bilingual file the messages that its template has gained or changed, and drafts all that it lacks.</summary>
internal sealed class BilingualUpdate(
    DocumentTranslator translator, Format format, DocumentFile source, DocumentFile? target, RecordedFile? before)
{
    public UpdatedFile Run()
    {
        List<RecordLine> replaced = [];
        using DocumentFile? grafted = target is null
            ? null
            : target.With(Grafted(target, replaced)) with { Options = target.Options with { Encoding = null } };
        using var output = new Spool();
        DocumentReport report = translator.Translate(grafted ?? source, format, output);
        return new(output.ToArray(), report, replaced is [] ? null : new(null, null, [.. before?.Units ?? [], .. replaced]));
    }

    private byte[] Grafted(DocumentFile translation, List<RecordLine> replaced)
    {
        (var existing, var fresh) = ((TextDocument)format.Open(translation), (TextDocument)format.Open(source));
        Dictionary<string, Unit> known = existing.Keyed();
        HashSet<string> changed = [];
        foreach (Unit unit in fresh.Units)
        {
            Unit? old = known.GetValueOrDefault(unit.Key!);
            if (old?.Sources.Any(form => unit.Sources.Any(other => other.PlainText() == form.PlainText())) == true)
                continue;
            changed.Add(unit.Key!);
            if (old?.State == UnitState.Approved)
                replaced.Add(
                    new() { Key = unit.Key, Replaced = string.Join(" | ", UnitPairs.Of(old, old.Targets).Select(pair => pair.Target)) });
        }

        return Graft.Apply(existing, fresh, changed);
    }
}
