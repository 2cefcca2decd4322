using Firth.Pipeline.Verifying;
using Firth.Text;

namespace Firth.Tests.Engine;

public sealed class StrayMarkTests
{
    // A star marks a word that is linked to the source's punctuation.
    [Theory]
    [InlineData("a ( b", "a b")]
    [InlineData("a ) b ( c )", "a b ( c )")]
    [InlineData("a )* b", "a ) b")]
    [InlineData("a ( ) b (* )*", "a b ( )")]
    [InlineData("» « a »* b «*", "a » b «")]
    [InlineData("“* a ”* b ”", "“ a ” b")]
    [InlineData("“ a ” b", "“ a ” b")]
    [InlineData("“* a", "“ a")]
    [InlineData("«* a \"* \" b “ \" c \"", "« a » „ b “ \" c \"")]
    [InlineData("“* a", "a", "word “b”")]
    public void Only_marks_without_a_partner_or_a_source_are_left_out(string translation, string expected, string source = "word .")
    {
        string[] given = translation.Split(' ');
        List<TargetWord> words = [.. given.Select(word => new TargetWord(word.TrimEnd('*')))];
        StrayMarks.Remove(
            TextPipeline.Untrained(Tokenizer.Standard).Prepare(source), words,
            [.. given.Select((word, place) => new Link(word.EndsWith('*') ? 1 : 0, place))]);
        Assert.Equal(expected, string.Join(' ', words.Select(word => word.Text).Where(text => text != "")));
    }
}
