using CsCheck;
using Firth.Formats;

namespace Firth.Tests.Formats;

public sealed class ReservedWordsTests
{
    private static readonly string[] Pieces = ["&", "amp;", "lt;", "#124;", "#9", ";", "<", "|", "[", "]", " ", "\n", "a"];

    [Theory]
    [InlineData("<s>", "&lt;s&gt;")]
    [InlineData("</s>", "&lt;/s&gt;")]
    [InlineData("<unk>", "&lt;unk&gt;")]
    [InlineData("|||", "&#124;&#124;&#124;")]
    [InlineData("[X,1]", "&#91;X,1&#93;")]
    [InlineData("a b\tc\r", "a&#32;b&#9;c&#13;")]
    [InlineData("&lt;", "&amp;lt;")]
    [InlineData("&amp;#124;", "&amp;amp;#124;")]
    [InlineData("R&D", "R&D")]
    [InlineData("&amp;", "&amp;")]
    [InlineData("l&apos;", "l&apos;")]
    [InlineData("10\u00A0000", "10\u00A0000")]
    public void EscapesOnlyWhatATableWouldMisread(string word, string escaped)
    {
        Assert.Equal(escaped, ReservedWords.Escape(word));
        Assert.Equal(word, ReservedWords.Unescape(escaped));
    }

    [Fact]
    public void AnyWordComesBack() =>
        Gen.Int[0, Pieces.Length - 1].Select(index => Pieces[index]).Array[1, 8].Check(cases: 3000, pieces =>
        {
            string word = string.Concat(pieces), escaped = ReservedWords.Escape(word);
            Assert.DoesNotContain(escaped, "<>|[] \n".Contains);
            Assert.Equal(word, ReservedWords.Unescape(escaped));
        });
}
