using Firth.Engine;
using Firth.Pipeline.Adapting;
using Firth.Pipeline.Core;

namespace Firth.Tests.Learning;

public sealed class DocumentContextTests
{
    private static readonly string[] OfText = Messages("word", "paragraph", "sentence", "letter");
    private static readonly string[] OfPictures = Messages("brush", "circle", "layer", "curve");

    [Fact]
    public void A_word_takes_the_sense_of_the_files_that_resemble_the_document()
    {
        Model model = Office.Model();
        Assert.Equal("Linie sperren", model.Translate("Lock line"));
        Assert.Equal("Zeile sperren", model.Together(["Lock line", .. OfText])[0]);
        Assert.Equal("Linie sperren", model.Together(["Lock line", .. OfPictures])[0]);
    }

    [Fact]
    public void So_does_a_disputed_exact_match()
    {
        Model model = Office.Model();
        Assert.Equal(("Linie:", "Zeile:"), (model.Translate("Line:"), model.Together(["Line:", .. OfText])[0]));
    }

    [Fact]
    public void The_documents_own_translations_decide_their_messages_and_teach_their_words_to_it_alone()
    {
        Model model = Office.Model();
        string[] drafts = model.Together(
            ["Delete file", "Lock queue", "Check folder:"],
            new("Delete file", "Datei entfernen"), new("Show queue", "Warteschlange anzeigen"), new("", "nothing"));

        Assert.Equal(["Datei entfernen", "Warteschlange sperren"], drafts[..2]);
        Assert.Equal("Datei löschen", model.Translate("Delete file"));
        Assert.Empty(model.Corrections.All);
    }

    [Theory]
    [InlineData(-1, "Zeile x")]
    [InlineData(-9, "Linie x")]
    public void A_draft_takes_the_term_of_the_others_if_that_costs_little(float score, string expected)
    {
        Outcome odd = Draft("Linie", 0) with { Alternatives = [Draft("Strich", -0.5f), Draft("Zeile", score)] };
        var terms = new DocumentTerms([odd.Evidence, Draft("Zeile", 0).Evidence, Draft("Zeilen", 0).Evidence, Draft("Zeile", 0).Evidence]);

        Assert.Equal((true, false), (terms.Disagree(odd.Evidence), terms.Disagree(Draft("Kopfzeile", 0).Evidence)));
        Assert.Equal(expected, terms.Choose(odd, alternatives: 0).Segment.Text);

        static Outcome Draft(string word, float score) => new(new($"{word} x"), new()
        {
            Source = "line x",
            Text = $"{word} x",
            Score = score,
            SourceTokens = [new("line", 0), new("x", 5)],
            TargetTokens = [new(word, 0) { Confidence = 1 }, new("x", word.Length + 1)],
            Links = [new(0, 0), new(1, 1)],
        });
    }

    [Fact]
    public void A_document_is_drafted_alike_on_any_number_of_threads()
    {
        string[] texts = [.. Messages("line", "word", "image", "queue")];
        Assert.Equal(Drafts(1), Drafts(3));

        (string, float)[] Drafts(int threads) => [.. new Translator(Office.Model(), new() { Threads = threads })
            .TranslateTogether(texts, [new("Show line", "Reihe anzeigen")]).Select(draft => (draft.Text, draft.Confidence))];
    }

    private static string[] Messages(params string[] nouns) =>
    [
        .. from noun in nouns
           from verb in (string[])["Delete", "Copy", "Move", "Select", "Print", "Check"]
           from ending in (string[])["", ":", "…", "?"]
           select $"{verb} {noun}{ending}",
    ];
}
