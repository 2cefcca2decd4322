using Firth.Formats;
using Firth.Languages;
using Firth.Messages;

namespace Firth.Documents;

/// <summary>Qt Linguist's translation sources. A draft stays unfinished, with its origin as the translator's comment.</summary>
internal sealed class QtFormat() : Format(DocumentFormat.Qt, "qt", ".ts")
{
    public override Pairing Pairing => Pairing.Bilingual;

    public override bool SharesExtension => true;

    public override bool Recognises(ReadOnlySpan<char> head) => XmlMarkup.RootName(head) == "TS";

    public override Document Open(DocumentFile file)
    {
        var document = new TextDocument(file);
        MarkupNode root = XmlMarkup.ReadTree(document, "a Qt translation source", "TS");
        document.StatedLanguages.Add((root["sourcelanguage"], root["language"]));
        document.Outline = Entry.Root(document.Text, [.. root.Elements("context").Select(context => Read(context, document))]);
        if (string.IsNullOrEmpty(root["language"]))
            document.Finish = (edits, _) => edits.SetAttributes(root, ("language", LanguageTag.ForXml(file.To).Replace('-', '_')));
        return document;
    }

    private static Entry Read(MarkupNode context, TextDocument document)
    {
        string name = context.Child("name")?.AllText() ?? "";
        return context.ToEntry(name) with { Children = [.. context.Elements("message").Select(message => Read(message, name, document))] };
    }

    private static Entry Read(MarkupNode message, string context, TextDocument document)
    {
        string? disambiguation = message.Child("comment")?.AllText();
        string key = message["id"] ?? $"{context}\u0004{message.Child("source")?.AllText()}\u0004{disambiguation}";
        MarkupNode? translation = message.Child("translation");
        if (message.Child("source") is not { } source || translation?["type"] is "vanished" or "obsolete")
            return message.ToEntry(key, key) with { IsSourceOnly = true };

        bool isPlural = message["numerus"] == "yes";
        Passage text = ToPassage(source, document)
            .WithContext(disambiguation) with
        { Dialect = Dialect.OfFormats(isPlural ? ["qt", "qt-plural"] : ["qt"]) };
        Segment[] targets = [.. (isPlural ? translation?.Elements("numerusform") ?? [] : translation is null ? [] : [translation])
            .Select(form => ToPassage(form.Child("lengthvariant") ?? form, document).Segment)];
        bool knowsForms = targets.Length > 0 && !string.IsNullOrEmpty(message.Inherited("language"));
        Passage[] sources = isPlural ? [.. CountsOf(document.File.To, knowsForms ? targets.Length : null).Select(text.WithCount)] : [text];
        var unit = new Unit(sources)
        {
            FormNames = isPlural ? [.. sources.Select((_, form) => $"{form}")] : [],
            Key = key,
            Line = message.Line,
            Comment = message.Child("extracomment")?.AllText(),
            Targets = targets is [] ? [new("")] : targets,
            State = targets.All(target => string.IsNullOrWhiteSpace(target.Text)) ? UnitState.Open
                : translation!["type"] == "unfinished" ? UnitState.Unreviewed
                : UnitState.Approved,
            Check = (_, draft, isApproved) => isApproved && isPlural
                ? text.Dialect.AgreeInPart(text.Segment.Text, draft.Text)
                : text.Dialect.Agree(text.Segment.Text, draft.Text),
        };
        if (!string.IsNullOrWhiteSpace(text.Segment.Text))
            document.Add(unit, message.Start, (rendition, edits) => Write(message, rendition, document, edits));
        return message.ToEntry(key, key);
    }

    /// <summary>A number for each form. Qt orders them as CLDR does, but has one only for a few languages where CLDR has two.</summary>
    private static decimal?[] CountsOf(string language, int? forms)
    {
        LanguageTag tag = LanguageTag.Parse(language);
        decimal?[] counts = [.. (PluralRules.CategoriesOf(tag) ?? []).Select(category => PluralRules.SampleOf(tag, category))
            .Where(sample => sample is < 1000 and { Scale: 0 })];
        return counts.Length == forms || forms is null && counts.Length > 0 ? counts : new decimal?[forms ?? 2];
    }

    private static Passage ToPassage(MarkupNode element, TextDocument document)
    {
        var passage = new PassageBuilder(LineBreaks.Layout);
        foreach (MarkupNode child in element.Children)
        {
            if (child.Text is null)
                passage.Single(document.Slice(child.Start, child.End));
            else
                passage.Text(child.Text);
        }
        return passage.Build();
    }

    private static void Write(MarkupNode message, Rendition rendition, TextDocument document, Edits edits)
    {
        MarkupNode? translation = message.Child("translation"), comment = message.Child("translatorcomment");
        string space = document.SpaceBefore((translation ?? message.Child("source")!).Start);
        string[] forms = [.. rendition.Forms.Select(form => form.Write(XmlCharacters.Escape).Replace("\n", document.Lines.NewLine))];
        string content = message["numerus"] != "yes" ? forms[0]
            : string.Concat(forms.Select(form => $"{space}{(space == "" ? "" : "    ")}<numerusform>{form}</numerusform>")) + space;
        string element = $"<translation{(rendition.IsConfirmed ? "" : " type=\"unfinished\"")}>{content}</translation>";

        // A person's comment is not touched.
        bool isOurs = comment?.AllText().StartsWith(Provenance.Signature, StringComparison.Ordinal) == true;
        if (isOurs)
            edits.Replace(comment!.Start - document.SpaceBefore(comment.Start).Length, comment.End, "");
        if ((comment is null || isOurs) && rendition.Provenance is { } provenance)
            element = $"<translatorcomment>{XmlCharacters.Escape(provenance.Note)}</translatorcomment>{space}{element}";

        if (translation is null)
            edits.Insert(message.Children.Last(child => child.Text is null).End, space + element);
        else
            edits.Replace(translation.Start, translation.End, element);
    }
}
