using Firth.Engine;
using Firth.Pipeline.Core;
using Firth.Text;

namespace Firth.Tests.Learning;

/// <summary>A memory of four invented programs. Two that draw call a line one thing, and a smaller editor another.</summary>
internal static class Office
{
    private static readonly (string English, string German)[] Verbs =
    [
        ("Delete", "löschen"), ("Copy", "kopieren"), ("Move", "verschieben"), ("Select", "auswählen"), ("Show", "anzeigen"),
        ("Hide", "verbergen"), ("Save", "speichern"), ("Print", "drucken"), ("Check", "prüfen"), ("Lock", "sperren"),
    ];

    private static readonly Lazy<ModelContents> Trained = new(() => Trainer.Train(Pairs, new("en", "de") { Tune = false }).Contents);

    public static SentencePair[] Pairs { get; } =
    [
        .. Program("editor.po", ..8, "line:Zeile", "word:Wort", "paragraph:Absatz", "sentence:Satz", "letter:Buchstabe"),
        .. Program("paint.po", ..6, "line:Linie", "brush:Pinsel", "circle:Kreis", "layer:Ebene", "image:Bild"),
        .. Program("plot.po", 1..7, "line:Linie", "curve:Kurve", "axis:Achse", "grid:Gitter", "image:Bild"),
        .. Program("files.po", .., "file:Datei", "folder:Ordner", "disk:Platte", "link:Verweis"),
        new("The server could not open the file because its name is too long.",
            "Da ihr Name zu lang ist, konnte die Datei vom Server leider nicht geöffnet werden.")
        {
            File = "files.po",
            Context = "error",
            Date = new(2024, 5, 1, 0, 0, 0, TimeSpan.Zero),
        },
        new("Draw", "Zeichnen") { File = "paint.po" },
        new("Draw", "Zeichnen") { File = "plot.po" },
        new("Draw", "Ziehen") { File = "editor.po" },
    ];

    public static Model Model() => new(Trained.Value);

    public static string[] Together(this Model model, string[] texts, params SentencePair[] finished) =>
        [.. new Translator(model).TranslateTogether(texts, finished).Select(draft => draft.Text)];

    private static IEnumerable<SentencePair> Program(string file, Range verbs, params string[] nouns) =>
        from noun in nouns.Select(noun => noun.Split(':'))
        from pair in Verbs[verbs].Select(verb => new SentencePair($"{verb.English} {noun[0]}", $"{noun[1]} {verb.German}"))
            .Append(new($"{char.ToUpperInvariant(noun[0][0])}{noun[0][1..]}:", $"{noun[1]}:"))
        select pair with { File = file };
}
