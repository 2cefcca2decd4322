using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Tests.Text;

public sealed class CaseTransferTests
{
    [Theory]
    [InlineData("Abrir archivo", "Cerrar ventana", "Copiar archivo desde ventana")]
    [InlineData("Abrir Archivo", "Cerrar Ventana", "Copiar Archivo Desde Ventana")]
    public void Title_case_is_carried_only_where_translators_carry_it(string first, string second, string expected)
    {
        TextPipeline text = Trained(
            ("Open File", first), ("Close Window", second), ("a file or a window", "un archivo o una ventana"),
            ("the file and the window", "el archivo y la ventana"));

        Assert.Equal(expected, text.Render("Copy File from Window", "copiar^0 archivo^1 desde^2 ventana^3").Text);
    }

    [Fact]
    public void Names_of_buttons_and_keys_keep_capitals_that_other_words_lose()
    {
        TextPipeline text = Trained(
            ("Empty the Trash now.", "Vacía ahora la papelera."), ("Open the Editor now.", "Abre ahora el editor."),
            ("%s: No file", "%s: falta archivo"), ("%s: Bad name", "%s: nombre malo"), ("no bad trash editor", "editor de papelera"));

        Assert.Equal("Usa la papelera.", text.Render("Use the Trash.", "usa^0 la^1 papelera^2 .^3").Text);
        Assert.Equal("Usa \"Guardar\".", text.Render("Use \"Save\".", "usa^0 \"^1 guardar^2 \"^3 .^4").Text);
        Assert.Equal("Usa Alt+P.", text.Render("Use Alt+P.", "usa^0 alt^1 +^2 p^3 .^4").Text);
        Assert.Equal("%s: sin ventana", text.Render("%s: Without window", "=0 :^1 sin^2 ventana^3").Text);
    }

    [Theory]
    [InlineData("Kind", "art^0", "Art")]
    [InlineData("KIND", "art^0", "ART")]
    [InlineData("Pick location", "ort^1 wählen^0", "Ort wählen")]
    [InlineData("Test runs", "test-läufe^0^1", "Test-Läufe")]
    [InlineData("Export list", "export-liste^0^1", "Export-Liste")]
    public void Words_are_not_shouted_and_parts_of_compounds_keep_their_capitals(string source, string translation, string expected)
    {
        TextPipeline text = Trained(
            ("KIND", "ART"), ("Kind", "Art"), ("Kind", "Art"), ("Test runs", "Test-Läufe"), ("show the list", "die Liste zeigen"),
            ("PLACE", "ORT"), ("PLACE", "ORT"), ("a location", "ein Ort"), ("the location", "der Ort"), ("no location", "kein Ort"));

        Assert.Equal(expected, text.Render(source, translation).Text);
    }

    [Theory]
    [InlineData("Pods run. Pods stop.", "!grupos^0 corren^1 .^2 !grupos^3 paran^4 .^5", "Grupos corren. Grupos paran.")]
    [InlineData("Run kubectl", "!kubectl^1 ejecutar^0", "kubectl ejecutar")]
    public void A_term_takes_the_capital_of_a_sentence_unless_it_is_copied(string source, string translation, string expected) =>
        Assert.Equal(expected, Trained().Render(source, translation).Text);

    private static TextPipeline Trained(params (string Source, string Target)[] pairs) =>
        TextPipeline.Train(pairs.Select(pair => new SentencePair(pair.Source, pair.Target)), Tokenizer.Standard, 100, Job.Default).Pipeline;
}
