using Firth.Tests.Learning;

namespace Firth.Tests;

/// <summary>What every command checks before it starts. In a command line, a word that starts with @ is a file of the test's.</summary>
public sealed class OutputTests : IDisposable
{
    private const string Train = "train --from es --to en --no-tune";

    private readonly TempFolder _folder = new();

    public OutputTests()
    {
        Kitchen.File(_folder);
        Directory.CreateDirectory(_folder["texts"]);
        _folder.Write("texts/pairs.tsv", "la sal\tthe salt\nel ajo\tthe garlic\n");
        _folder.Write("a.es", "Fríe la cebolla.\n");
        _folder.Write("a.en", "Fry the onion.\n");
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData($"{Train} --corpus @texts/pairs.tsv -o @texts/pairs.tsv", "which --corpus reads")]
    [InlineData($"{Train} --corpus @texts -o @texts/pairs.tsv", "which --corpus reads")]
    [InlineData($"{Train} --corpus @texts --mono-target @a.es @a.en -o @texts/.././a.en", "which --mono-target reads")]
    [InlineData("translate -m @kitchen.firth -o @kitchen.firth", "which --model reads")]
    [InlineData("translate -m @kitchen.firth -i @a.es --glossary @a.es -o @a.es", "which --glossary reads")]
    [InlineData("translate -m @kitchen.firth -o @kitchen.firth.corrections", "the journal")]
    [InlineData("learn -m @kitchen.firth --source @a.es --target @a.en --export @kitchen.firth.corrections", "the journal")]
    [InlineData("align --source @a.es --target @a.en --save @same -o @same", "the file that --save writes")]
    [InlineData("align --source @a.es --target @a.en -m @kitchen.firth --save @kitchen.firth", "which --model reads")]
    [InlineData("glossary -m @kitchen.firth -o @kitchen.firth", "which --model reads")]
    [InlineData("induce --source-text @a.es --target-text @a.en --dictionary @texts/pairs.tsv -o @texts/pairs.tsv", "--dictionary reads")]
    [InlineData("lm train -i @a.en -o @a.en", "which --input reads")]
    [InlineData("corpus @texts/pairs.tsv -o @texts/pairs.tsv", "which the command reads")]
    [InlineData("import @a.en -o @a.en", "which the command reads")]
    [InlineData("export -m @kitchen.firth -o @kitchen.firth", "this is a file")]
    public void An_output_may_not_be_another_of_the_commands_files(string line, string message) => AssertRefusedAtOnce(line, message);

    [Theory]
    [InlineData("translate -m @kitchen.firth -o @link")]
    [InlineData("translate -m @link -o @kitchen.firth")]
    [InlineData("translate -m @link -o @kitchen.firth.corrections")]
    [InlineData("translate -m @kitchen.firth -o @texts/up/kitchen.firth")]
    [InlineData("translate -m @kitchen.firth -o @texts/up/texts/up/link")]
    [InlineData("align --source @a.es --target @a.en --save @new -o @texts/up/new")]
    public void Symbolic_links_are_seen_through(string line)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "making links needs a privilege");
        File.CreateSymbolicLink(_folder["link"], "kitchen.firth");
        Directory.CreateSymbolicLink(_folder["texts/up"], "..");
        AssertRefusedAtOnce(line, "would replace");
    }

    [Theory]
    [InlineData("lines")]
    [InlineData("text")]
    public void A_text_can_be_translated_in_place(string format)
    {
        Run($"translate -m @kitchen.firth -i @a.es -o @a.es --format {format}").Succeeded();
        Assert.Equal("Fry the onion.\n", File.ReadAllText(_folder["a.es"]));
    }

    [Fact]
    public void A_file_that_an_input_folder_does_not_offer_can_be_written_again()
    {
        _folder.Write("texts/all.txt", "earlier");
        Run("corpus @texts -o @texts/all.txt").Succeeded();
        Assert.Equal("la sal\tthe salt\nel ajo\tthe garlic\n", File.ReadAllText(_folder["texts/all.txt"]));
    }

    [Theory]
    [InlineData("corpus @texts -o @c.po", "Name a .tsv, .csv or .tmx file.")]
    [InlineData("corpus @texts -o @c.tsv.GZ", "Name a .tsv, .csv or .tmx file.")]
    [InlineData("learn -m @kitchen.firth --corpus @texts --export @l.csv", "Name a .tmx file.")]
    [InlineData("glossary --corpus @texts -o @g.xlsx", "Name a .tsv, .csv, .tbx or .lift file.")]
    [InlineData("induce --source-text @a.es --target-text @a.en --dictionary @texts/pairs.tsv -o @i.csv", "Name a .tsv file.")]
    [InlineData($"{Train} --corpus - -o @new", "--corpus takes the name of a file, not '-'.")]
    [InlineData("corpus -", "not '-'.")]
    public void A_name_that_promises_something_else_is_refused(string line, string message) => AssertRefusedAtOnce(line, message);

    [Fact]
    public void A_write_protected_file_is_kept()
    {
        var file = new FileInfo(_folder["a.en"]) { IsReadOnly = true };
        AssertRefusedAtOnce($"{Train} --corpus @texts -o @a.en", "a.en: this file is write-protected.");
        file.IsReadOnly = false;
    }

    [Fact]
    public void A_file_that_cannot_be_created_is_found_before_training() =>
        AssertRefusedAtOnce($"{Train} --corpus @texts -o @{new string('n', 250)}", "nnn");

    [Fact]
    public void A_read_only_folder_is_refused_for_those_whom_the_system_refuses()
    {
        DirectoryInfo folder = Directory.CreateDirectory(_folder["closed"]);
        if (!OperatingSystem.IsWindows())
            folder.UnixFileMode = UnixFileMode.UserRead | UnixFileMode.UserExecute;
        const string Line = "lm train -i @a.en -o @closed/new";

        // Root may write there all the same, and must not be hindered.
        if (Record.Exception(() => _folder.Write("closed/trial", "")) is null)
            Run(Line).Succeeded();
        else
            AssertRefusedAtOnce(Line, "closed/new: its folder cannot be written to.");
    }

    [Theory]
    [InlineData("learn -m @kitchen.firth --corpus @texts --from en --to es", "--from is en, but the model is from es to en.")]
    [InlineData("learn -m @kitchen.firth --source @a.es --target @a.en --to fr", "--to is fr")]
    [InlineData("align -m @kitchen.firth --corpus @texts --from en --to es", "--from is en")]
    public void Pairs_must_be_in_the_models_languages(string line, string message) => AssertRefusedAtOnce(line, message);

    [Theory]
    [InlineData("es", "en", "--from Spanish --to en_GB", 0)]
    [InlineData("es-ES", "en", "--from es-MX", 0)]
    [InlineData("src", "tgt", "--from es --to en", 0)]
    [InlineData("pt-PT", "pt-BR", "--from pt-PT --to pt", 0)]
    [InlineData("pt-PT", "pt-BR", "--from pt-BR --to pt-PT", 2)]
    public void A_variant_of_a_language_will_do_unless_it_is_the_other_side(string from, string to, string flags, int exitCode)
    {
        Run($"train --corpus @texts --from {from} --to {to} --no-tune -o @new").Succeeded();
        Assert.Equal(exitCode, Run($"learn -m @new --source @a.es --target @a.en {flags}").ExitCode);
    }

    private ToolResult Run(string line) => Tool.Run([.. line.Split(' ').Select(word => word is ['@', .. var name] ? _folder[name] : word)]);

    /// <summary>One line of error, so no stage was started, and no file is changed or added.</summary>
    private void AssertRefusedAtOnce(string line, string message)
    {
        string[] before = Contents();
        ToolResult result = Run(line);

        result.Refused(message);
        Assert.Single(result.Error.TrimEnd().Split('\n'));
        Assert.Equal(before, Contents());
    }

    private string[] Contents() =>
    [
        .. Directory.GetFiles(_folder.Root).Concat(Directory.GetFiles(_folder["texts"])).Order(StringComparer.Ordinal)
            .Select(file => $"{file} {Convert.ToBase64String(File.ReadAllBytes(file))}"),
    ];
}
