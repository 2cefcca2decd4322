using System.Globalization;
using Firth.Languages;
using Firth.Messages;
using Firth.Text;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>Drafts the units of one file, and keeps its accounts.</summary>
internal sealed class Drafter(SentenceTranslator translator, DocumentFile file)
{
    private readonly HashSet<(string?, string?)> _checkedLanguages = [];

    public int Drafted { get; private set; }

    public int Failed { get; private set; }

    /// <summary>The translation of each unit, but for those whose drafts would break a code or a placeholder.</summary>
    /// <param name="units">What to translate.</param>
    /// <param name="finished">The approved translations that the document has already.</param>
    public Dictionary<Unit, Rendition> Draft(IReadOnlyList<Unit> units, IReadOnlyList<SentencePair> finished)
    {
        Dictionary<Unit, Rendition> drafts = [];
        foreach (Unit unit in units)
        {
            if (RecallForms(unit) is { } recalled)
                drafts[unit] = recalled;
        }

        (Unit Unit, int Form)[] forms =
            [.. units.Where(unit => !drafts.ContainsKey(unit)).SelectMany(unit => unit.Sources.Select((_, form) => (unit, form)))];
        DraftedText?[] texts = DraftForms(forms, translator, finished);

        // An approved translation may be faulty, or meant for another program. A fresh draft is then better than none.
        int[] failed = [.. Enumerable.Range(0, texts.Length).Where(index => texts[index] is null)];
        if (failed.Length > 0 && translator.WithoutMemory?.Invoke() is { } afresh)
        {
            foreach ((int index, DraftedText? text) in failed.Zip(DraftForms([.. failed.Select(index => forms[index])], afresh, [])))
                texts[index] = text;
        }

        foreach (var unit in forms.Zip(texts).GroupBy(form => form.First.Unit, form => form.Second).Where(unit => !unit.Contains(null)))
        {
            drafts[unit.Key] = new([.. unit.Select(text => text!.Segment)])
            {
                Provenance = Provenance.OfAll([.. unit.Select(text => text!.Provenance).OfType<Provenance>()]),
            };
        }

        foreach (Unit unit in units)
            Count(unit, drafts.GetValueOrDefault(unit));
        return drafts;
    }

    /// <summary>Warns if a document says that it is in other languages than the model's.</summary>
    public void CheckLanguages(Document document)
    {
        (string from, string to) = (translator.From, translator.To);
        foreach ((string? source, string? target) in document.StatedLanguages.Where(_checkedLanguages.Add))
        {
            if (Fits(source, from) && Fits(target, to))
                continue;
            string stated = string.IsNullOrEmpty(source) ? $"to {target}"
                : string.IsNullOrEmpty(target) ? $"from {source}"
                : $"from {source} to {target}";
            string way = Fits(source, to) && Fits(target, from) ? "the other way round, " : "";
            file.Options.Warn($"{file.Name} is marked as a translation {stated}, but the model translates {way}from {from} to {to}.");
        }

        static bool Fits(string? stated, string wanted) => string.IsNullOrEmpty(stated) || LanguageTag.AreOneLanguage(stated, wanted);
    }

    private void Count(Unit unit, Rendition? draft)
    {
        if (draft is null && Failed++ == 0)
            file.Warn(unit.Line, "left untranslated, since its draft breaks a code or a placeholder.");
        if (draft is null)
            return;

        Drafted++;
        if (unit.MostCharacters is int most && draft.Forms.Max(ShownLength) is int length && length > most)
            file.Warn(unit.Line, Invariant($"the draft has {length} characters, and its unit's maxwidth is {most}. Shorten it."));

        static int ShownLength(Segment form) => new StringInfo(form.WithMarkup(_ => "").Text).LengthInTextElements;
    }

    /// <summary>
    /// The forms that the memory has for a whole message, each in the white space of its source. Looked up one by one, all the plural
    /// forms would get the same translation.
    /// </summary>
    private Rendition? RecallForms(Unit unit)
    {
        if (unit.Sources.Length < 2 || unit.Sources.Any(source => source.Segment.Codes.Any(code => code.IsNative)))
            return null;
        string[] texts = unit.Series ?? [.. unit.Sources.Select(source => source.Segment.Text)];
        if (translator.RecallSeries(texts, unit.Sources[0].Segment.Context) is not var (approved, provenance))
            return null;
        Segment[] forms =
            [.. texts.Zip(approved, (text, form) => new Segment(text[..^text.TrimStart().Length] + form + text[text.TrimEnd().Length..]))];
        return forms.Index().All(form => unit.Accepts(form.Index, form.Item, isApproved: true))
            ? new(forms) { Provenance = provenance }
            : null;
    }

    /// <summary>
    /// Walks the passages twice: first to gather the distinct sentences, so that all are translated in one batch, and then with the
    /// answers. A form gets null if one of its sentences came back without the file's codes, or its format refuses it.
    /// </summary>
    private static DraftedText?[] DraftForms(
        (Unit Unit, int Form)[] forms, SentenceTranslator translator, IReadOnlyList<SentencePair> finished)
    {
        OrderedDictionary<Message, DraftedText> sentences = [];
        foreach ((Unit unit, int form) in forms)
            new PassageWalk(unit.Sources[form], translator, sentence => (sentences[sentence] = new(sentence.Segment)).Segment).Run();

        IReadOnlyList<DraftedText> answers = sentences.Count == 0 ? [] : translator.TranslateBatch([.. sentences.Keys], finished);
        foreach ((int index, DraftedText answer) in answers.Index().Where(answer => !string.IsNullOrWhiteSpace(answer.Item.Segment.Text)))
            sentences.SetAt(index, answer);
        return [.. forms.Select(form => Rebuild(form.Unit, form.Form))];

        DraftedText? Rebuild(Unit unit, int form)
        {
            (Passage passage, bool isSound) = (unit.Sources[form], true);
            List<Provenance> provenances = [];
            Segment draft = new PassageWalk(passage, translator, sentence =>
            {
                DraftedText answer = sentences[sentence];
                Segment ordered = answer.Segment.InFixedOrderOf(sentence.Segment);
                isSound &= ordered.KeepsNativeCodesOf(sentence.Segment);
                if (answer.Provenance is { } provenance)
                    provenances.Add(provenance);
                return ordered;
            }).Run();

            bool isAccepted = isSound && (unit.Accepts(form, draft, isApproved: false)
                || translator.IsMemorized(Message.Read(passage.Segment, passage.Dialect)) && unit.Accepts(form, draft, isApproved: true));
            return isAccepted ? new(draft, Provenance.OfAll(provenances)) : null;
        }
    }
}
