using System.Text;
using Firth.Formats;
using Firth.Input;
using static Firth.Tests.Formats.Readings;

namespace Firth.Tests.Formats;

public class TextFileTests
{
    [Theory]
    [InlineData("", new string[0])]
    [InlineData("a\n\nb", new[] { "a", "", "b" })]
    [InlineData("a\r\nb\r\n", new[] { "a", "b" })]
    [InlineData("a\rb\r", new[] { "a", "b" })]
    [InlineData("a\rb\u0085c\u2028d\ne\n", new[] { "a\rb\u0085c\u2028d", "e" })]
    [InlineData("\uFEFFa\n\uFEFFb\n\u001A", new[] { "a", "b" })]
    public void Lines_end_where_the_file_means_them_to(string text, string[] expected) => Assert.Equal(expected, Lines(Utf8(text)));

    [Fact]
    public void A_long_file_with_only_carriage_returns_is_streamed_by_them() =>
        Assert.Equal(300_000, Lines(Utf8(string.Concat(Enumerable.Repeat("a line\r", 300_000)))).Count(line => line == "a line"));

    [Theory]
    [InlineData(1200, true, "¿Qué año? 猫")]
    [InlineData(1201, true, "¿Qué año? 猫")]
    [InlineData(12000, true, "¿Qué año? 猫")]
    [InlineData(1200, false, "¿Qué año? 猫")]
    [InlineData(1201, false, "¿Qué año? 猫")]
    [InlineData(1252, false, "café")]
    [InlineData(1252, false, "¿Qué año? “Más” – 5 €")]
    [InlineData(1252, false, "A informação não está à venda")]
    [InlineData(1252, false, "Größe ändern, schön")]
    [InlineData(1250, false, "Zażółć gęślą jaźń, proszę pana")]
    [InlineData(1250, false, "Příliš žluťoučký kůň úpěl ódy")]
    [InlineData(1254, false, "Dosyayı açın ve değişiklikleri kaydedin")]
    [InlineData(1251, false, "Откройте файл и сохраните изменения, пожалуйста, прямо сейчас")]
    [InlineData(54936, false, "我们喜欢北京。")]
    [InlineData(50220, false, "A: ファイルを開く")]
    [InlineData(50225, false, "파일 열기")]
    [InlineData(932, false, "ファイルを開いて、変更を保存してください。これはテストです。")]
    public void Encodings_are_detected_and_guesses_are_named(int codePage, bool marked, string text)
    {
        Encoding encoding = Encodings.Get(codePage);
        var progress = new RecordedProgress();
        Assert.Equal(
            [text, "end"], Lines(encoding.GetBytes((marked ? "\uFEFF" : "") + text + "\r\nend"), new() { Progress = progress }));
        Assert.Equal(marked ? 0 : 1, progress.Notes.Count(note => note.Contains(encoding.WebName)));
    }

    [Fact]
    public void Iso_2022_is_told_from_ascii_by_its_escapes()
    {
        Assert.Equal(["a", "猫", "b"], TextFile.ReadLines(new Trickle(Utf8("a\n\e$BG-\e(B\nb")), "pipe"));
        Assert.Equal(["\e[1ma\e(B\e"], TextFile.ReadLines(new Trickle(Utf8("\e[1ma\e(B\e")), "pipe"));
        Assert.Equal(["é\e$B"], Lines(Utf8("é\e$B")));
        Assert.Contains("line 2: this is a kind of ISO 2022", Refusal(() => Lines(Utf8("a\n\e$)A\u000EC(\u000F"))));
    }

    [Fact]
    public void The_user_overrules_a_guess_but_not_a_mark()
    {
        Assert.Equal(["cafй"], Lines([.. "caf"u8, 0xE9], new() { Encoding = "cp1251" }));
        Assert.Equal(["café"], Lines(Utf8("\uFEFFcafé"), new() { Encoding = "cp1251" }));
        Assert.Contains("0xE9 is not valid utf-8", Refusal(() => Lines([.. "caf"u8, 0xE9], new() { Encoding = "UTF8" })));
        Assert.Contains("'klingon' is not an encoding", Refusal(() => Lines([], new() { Encoding = "klingon" })));
    }

    [Fact]
    public void A_late_byte_is_decoded_after_ascii_and_refused_after_utf8()
    {
        byte[] late = [.. Utf8(string.Concat(Enumerable.Repeat("plain\n", 50_000))), .. "caf"u8, 0xE9, (byte)'\n'];
        Assert.Equal("café", Lines(late)[^1]);
        Assert.Contains("line 50002: byte 0xE9", Refusal(() => Lines([.. Utf8("año\n"), .. late])));
        Assert.Contains("line 2: byte 0xE9", Refusal(() => Lines([.. Utf8("añejo más\ncaf"), 0xE9])));
    }

    [Fact]
    public void Utf8_inside_a_legacy_file_gets_a_warning()
    {
        var progress = new RecordedProgress();
        Lines([.. Encoding.Latin1.GetBytes("¿Qué año es?\nMás allá, él irá\n"), .. Utf8("café\n")], new() { Progress = progress });
        Assert.Contains("line 3: this looks like UTF-8", Assert.Single(progress.Warnings));
    }

    [Fact]
    public void Gzip_is_known_by_its_content_and_may_have_several_members() =>
        Assert.Equal(["a", "b"], Lines([.. Gzip(Utf8("a\n")), .. Gzip(Utf8("b\n"))]));

    [Fact]
    public void Gzip_that_is_cut_short_anywhere_is_refused()
    {
        byte[] whole = Gzip(Utf8(string.Join('\n', Enumerable.Range(0, 200))));
        for (int length = 2; length < whole.Length; length++)
            Assert.Contains("cut short", Refusal(() => Lines(whole[..length])));
    }

    [Fact]
    public void Limits_are_stated_when_they_are_passed()
    {
        byte[] megabyte = Gzip(Utf8(new string('a', 1_000_000)));
        byte[] line = [.. Enumerable.Repeat(megabyte, 17).SelectMany(b => b)];
        Assert.Contains("line 1: this line is longer than the limit", Refusal(() => Lines(line)));

        using ByteInput bomb = ByteInput.Over(new MemoryStream([.. Enumerable.Repeat(megabyte, 300).SelectMany(b => b)]), "bomb");
        Assert.Contains("200 times its size", Assert.Throws<InputException>(() => bomb.CopyTo(Stream.Null)).Message);
    }

    [Theory]
    [InlineData("%PDF-1.7", "a PDF file")]
    [InlineData("PK\u0003\u0004", "a zip archive")]
    [InlineData("abc\0\0\0\0\u0001\0\0", "not text")]
    public void Other_kinds_of_file_are_named(string start, string kind) =>
        Assert.Contains(kind, Refusal(() => Lines(Utf8(start))));

    [Fact]
    public void A_piped_line_is_delivered_before_the_next_is_asked_for()
    {
        using var pipe = new Trickle(Utf8("\naño 猫\nlast\n"));
        using IEnumerator<string> lines = TextFile.ReadLines(pipe, "pipe").GetEnumerator();
        Assert.Equal((true, "", 1), (lines.MoveNext(), lines.Current, pipe.Delivered));
        Assert.Equal((true, "año 猫", 10), (lines.MoveNext(), lines.Current, pipe.Delivered));
    }

    [Fact]
    public void Gzip_and_utf16_survive_arriving_byte_by_byte() =>
        Assert.Equal(["猫😀", "b"], TextFile.ReadLines(new Trickle(Gzip(Encoding.Unicode.GetBytes("\uFEFF猫😀\r\nb"))), "pipe"));

    [Theory]
    [InlineData("a\0b", "utf-8")]
    [InlineData("la\0casa\n", "utf-8")]
    [InlineData("el\0niño\0ve\n", "utf-8")]
    [InlineData("text\n\0", "utf-8")]
    [InlineData("Fríe la cebolla.\0\n\n¿Dónde está el vino?\n\0", "utf-8")]
    [InlineData("el\0niño come\n", "iso-8859-1")]
    [InlineData("a\n", "utf-16")]
    [InlineData("мир\n", "utf-16")]
    [InlineData("这是猫\n", "utf-16BE")]
    public void A_stray_zero_in_a_short_file_is_told_from_utf16(string text, string encoding) =>
        Assert.Equal(text.TrimEnd('\n').Split('\n'), Lines(Encoding.GetEncoding(encoding).GetBytes(text)));

    private static string[] Lines(byte[] bytes, InputOptions? options = null) =>
        [.. TextFile.ReadLines(new MemoryStream(bytes), "test", options)];

    private sealed class Trickle(byte[] bytes) : ForwardStream
    {
        public int Delivered { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            if (Delivered == bytes.Length)
                return 0;
            buffer[0] = bytes[Delivered++];
            return 1;
        }
    }
}
