using Firth.Engine;
using Firth.Formats;

namespace Firth.Tests.Inflection;

public sealed class PluralTests
{
    private const string RussianRule =
        "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);";

    private const string Header = $"""
        msgid ""
        msgstr "Content-Type: text/plain; charset=UTF-8\nLanguage: ru\nPlural-Forms: {RussianRule}\n"


        """;

    private static readonly Model Russian = Train();

    [Theory]
    [InlineData(RussianRule, "1 2 5", 0)]
    [InlineData("nplurals=4; plural=(n%100==1 ? 1 : n%100==2 ? 2 : n%100==3 || n%100==4 ? 3 : 0);", "5 1 2 3", 1)]
    [InlineData("nplurals=3; plural=(n%10==0 || n%100>=11 && n%100<=19) ? 0 : (n%10==1 && n%100!=11) ? 1 : 2;", "10 1 2", 1)]
    [InlineData("nplurals=3; plural=!n ? 0 : n == 1 ? 1 : 2", "0 1 2", 1)]
    [InlineData("nplurals=2; plural=n/0 + n%0;", "1 ", 0)]
    [InlineData("nplurals=2; plural=((n;", " ", 0)]
    public void A_header_gives_a_number_for_each_form(string rule, string samples, int singular)
    {
        var header = new PoHeader($"Plural-Forms: {rule}\n");
        Assert.Equal(samples, string.Join(' ', Enumerable.Range(0, header.PluralCount!.Value).Select(header.SampleOf)));
        Assert.Equal(singular, header.SingularForm);
    }

    [Theory]
    [InlineData("file", "файл", "файла", "файлов")]
    [InlineData("symbol", "символ", "символа", "символов")]
    public void Each_form_of_a_catalogue_agrees_with_its_numbers(string noun, string one, string few, string many)
    {
        using var folder = new TempFolder();
        new Translator(Russian).TranslateDocument(
            folder.Write("in.po", Header + Entry($"%d {noun}", $"%d {noun}s", "", "", "")), folder["out.po"]);
        Assert.Contains(
            $"msgstr[0] \"%d {one}\"\nmsgstr[1] \"%d {few}\"\nmsgstr[2] \"%d {many}\"", File.ReadAllText(folder["out.po"])
                .ReplaceLineEndings("\n"));
    }

    [Fact]
    public void So_does_each_branch_of_a_choice() => Assert.StartsWith(
        "{n, plural, one {# файл} few {# файла} many {# файлов}",
        new Translator(Russian).Translate("{n, plural, one {# file} other {# files}}").Text);

    private static string Entry(string singular, string plural, params string[] forms) =>
        $"#, c-format\nmsgid \"{singular}\"\nmsgid_plural \"{plural}\"\n"
        + string.Concat(forms.Select((form, index) => $"msgstr[{index}] \"{form}\"\n")) + "\n";

    private static Model Train()
    {
        using var folder = new TempFolder();
        string catalogue = folder.Write("ru.po", Header
            + Entry("copy %d file", "copy %d files", "копировать %d файл", "копировать %d файла", "копировать %d файлов")
            + Entry("%d byte", "%d bytes", "%d байт", "%d байта", "%d байтов")
            + "msgid \"symbol\"\nmsgstr \"символ\"\n\nmsgid \"symbols\"\nmsgstr \"символов\"\n\nmsgid \"copy\"\nmsgstr \"копировать\"\n");
        return Trainer.Train(CorpusReader.Read([catalogue], "en", "ru"), new("en", "ru") { Tune = false });
    }
}
