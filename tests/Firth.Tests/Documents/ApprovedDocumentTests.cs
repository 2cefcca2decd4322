using System.Text;
using Firth.Engine;
using Firth.Text;

namespace Firth.Tests.Documents;

/// <summary>Documents against the memory of a real model.</summary>
public class ApprovedDocumentTests
{
    private static readonly SentencePair[] Memory =
    [
        new("%d file", "%d файл"), new("%d files", "%d файла"), new("%d files", "%d файлов"),
        new("Open  now", "Откройте сейчас"), new("Close %s now", "Сейчас закройте %s"),
        new("Close {code1} please", "Пожалуйста, закройте {code1}"),
    ];

    [Fact]
    public void Plural_forms_come_back_form_for_form() => Assert.EndsWith(
        "msgstr[0] \"%d файл\"\nmsgstr[1] \"%d файла\"\nmsgstr[2] \"%d файлов\"",
        Translate("a.pot", "#, c-format\nmsgid \"%d file\"\nmsgid_plural \"%d files\"\nmsgstr[0] \"\""));

    [Theory]
    [InlineData("Open <x/> now", ">Откройте <x/> сейчас</target>")]
    [InlineData("Close <ph>{0}</ph> please", ">Пожалуйста, закройте <ph>{0}</ph></target>")]
    public void A_code_matches_as_a_variable_or_if_the_file_does_not_tell_as_formatting(string source, string draft) => Assert.Contains(
        draft, Translate("a.xlf", $"<xliff version='1.2'><file><trans-unit><source>{source}</source></trans-unit></file></xliff>"));

    [Fact]
    public void An_element_that_stands_for_a_word_goes_where_a_placeholder_would() =>
        Assert.Equal("<p>Сейчас закройте <code>a</code></p>", Translate("a.html", "<p>Close <code>a</code> now</p>"));

    private static string Translate(string name, string text)
    {
        using Model model = Trainer.Train(Memory, new("en", "ru") { Tune = false });
        using var output = new MemoryStream();
        new Translator(model).TranslateDocument(new MemoryStream(Encoding.UTF8.GetBytes(text)), output, name);
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
