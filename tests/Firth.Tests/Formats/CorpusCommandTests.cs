using static Firth.Tests.Formats.SampleFiles;

namespace Firth.Tests.Formats;

public sealed class CorpusCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_folder_is_read_in_order_past_files_that_are_bad_or_foreign()
    {
        Directory.CreateDirectory(_folder["sub"]);
        _folder.Write("sub/c.tmx.gz", Readings.Gzip(Readings.Utf8(Tmx(Unit("en:two\nlines", "es:dos\tlíneas")))));
        _folder.Write("a.tsv", "cat\tgato\n");
        _folder.Write("b.xlsx", "PK\u0003\u0004 damaged");
        _folder.Write("fr.po", Po.Replace("Language: es", "Language: fr"));
        _folder.Write("notes.md", "a\tb\n");

        ToolResult result = Tool.Run("corpus", _folder.Root, _folder["a.tsv"], "--from", "en", "--to", "es").Succeeded();
        Assert.Equal(["cat\tgato", "two lines\tdos líneas"], result.Lines);
        Assert.All(
            ["read 2 pairs from 2 files", "b.xlsx: this workbook is damaged", "(fr.po)", "(notes.md)", "a.tsv was given twice"],
            fragment => Assert.Contains(fragment, result.Error));
    }

    [Theory]
    [InlineData("out.tmx")]
    [InlineData("out.csv")]
    public void Pairs_can_be_saved_in_another_format(string name)
    {
        Tool.Run("corpus", _folder.Write("a.tsv", "-v, <all>\t=todo\n"), "--from", "en", "--to", "pt_BR", "-o", _folder[name]).Succeeded();
        Assert.Equal(["=todo\t-v, <all>"], Tool.Run("corpus", _folder[name], "--from", "pt", "--to", "en").Succeeded().Lines);
    }

    [Theory]
    [InlineData("sr-Latn", "sr-manual", "sr@latin")]
    [InlineData("sr", "sr-manual", "sr")]
    [InlineData("sr_RS", "sr-manual", "sr", "sr@latin")]
    public void Catalogues_in_the_exact_variant_shut_out_the_others(string to, params string[] expected)
    {
        string[] names = ["sr-manual", "sr", "sr@latin"];
        string[] files = [.. names.Select(name => _folder.Write($"{name}.po", $"msgid \"a\"\nmsgstr \"{name}\""))];
        foreach (string[] paths in (string[][])[files, [Path.GetDirectoryName(files[0])!]])
        {
            ToolResult result = Tool.Run(["corpus", .. paths, "--from", "en", "--to", to]).Succeeded();
            Assert.Equal(expected.Select(name => $"a\t{name}"), result.Lines);
        }
    }

    [Fact]
    public void A_missing_file_is_refused_before_any_is_read()
    {
        ToolResult result = Tool.Run("corpus", _folder.Write("a.tsv", "a\tb\n"), _folder["absent.tmx"]);
        result.Refused("absent.tmx", "no such file");
        Assert.Empty(result.Output);
    }
}
