using Firth.Formats;
using Firth.Lexicons;

namespace Firth.Tests.Lexicons;

public sealed class LexiconReaderTests : IDisposable
{
    private const string Cedict = """
        # Entries made up in the format of CC-CEDICT
        書 书 [shu1] /book; letter/to write (literary)/CL:本[ben3]/abbr. for 書經|书经[Shu1 jing1]/
        幫 帮 [bang1] /to help sb/a very long account of what it means/
        上海 上海 [Shang4 hai3] /Shanghai, a city on the coast/
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Cedict_gives_the_glosses_that_could_stand_in_a_sentence() => Assert.Equal(
        ["书 book", "书 letter", "书 write", "書 book", "書 letter", "書 write", "帮 help", "幫 help", "上海 Shanghai"],
        DictionaryReader.Read(_folder.Write("cedict.u8", Cedict)).Select(entry => $"{entry.Source} {entry.Target}"));

    [Fact]
    public void Cedict_turns_round_for_English_and_reports_a_bad_line()
    {
        var progress = new RecordedProgress();

        DictionaryEntry[] entries = [.. DictionaryReader.Read(
            _folder.Write("cedict.u8", Cedict + "\n書 book\n"), "en", "zh-Hans", new() { Progress = progress })];

        Assert.Equal(new("book", "书"), entries[0]);
        Assert.Contains("line 5", Assert.Single(progress.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("  1 A licence\n00000010 03 n 02 Big(a) 0 large a 000 | a gloss\n"
        + "00000020 03 n 02 big 1 adult 0 001 @ 00000010 n 0000 | another")]
    [InlineData("# A name\txx\n00000010-a\tlemma\tBig\n00000010-a\txx:lemma\tlarge\n00000010-a\txx:def\t0\tgloss\n"
        + "00000020-n\tlemma\tbig\n00000020-n\tlemma\tadult")]
    [InlineData("Aa01A01= big\nAa01A02@ large\n\nAa01B01# big adult")]
    public void Each_thesaurus_format_gives_the_same_classes(string text)
    {
        var thesaurus = Thesaurus.Read(_folder.Write("thesaurus", text));

        Assert.Equal(
            [[3, 4], [3], [4], []], new[] { "big", "large", "adult", "gloss" }.Select(word => thesaurus.ClassesOf(word).ToArray()));
    }

    [Fact]
    public void A_folder_is_read_as_WordNet_whose_parts_of_speech_share_offsets()
    {
        _folder.Write("data.noun", "00000010 03 n 01 run 0 000 | a trip");
        _folder.Write("data.verb", "00000010 03 v 01 run 0 000 | to hurry");

        Assert.Equal([3, 4], Thesaurus.Read(_folder.Root).ClassesOf("run"));
    }

    [Theory]
    [InlineData("Aa01A01= big\nbig, large", "line 2: this is not a line of")]
    [InlineData("00000010-a\tlemma\t", "line 1: this is not a line of")]
    [InlineData("# only a comment", "has no words")]
    public void A_bad_thesaurus_is_refused(string text, string message) => Assert.Contains(
        message, Assert.Throws<InputException>(() => Thesaurus.Read(_folder.Write("thesaurus", text))).Message,
        StringComparison.Ordinal);
}
