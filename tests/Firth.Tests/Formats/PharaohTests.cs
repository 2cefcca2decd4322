using Firth.Formats;
using Firth.Text;

namespace Firth.Tests.Formats;

public class PharaohTests
{
    [Fact]
    public void Links_are_written_on_one_line_and_no_links_leave_it_empty()
    {
        using var text = new StringWriter { NewLine = "\n" };
        Pharaoh.WriteLine(text, [new(0, 0), new(12, int.MaxValue)]);
        Pharaoh.WriteLine(text, []);
        Assert.Equal("0-0 12-2147483647\n\n", text.ToString());
    }

    [Fact]
    public void Every_spelling_of_a_possible_link_is_read_and_sure_wins()
    {
        MarkedLinks links = Pharaoh.Read([" 0-1\t2?3 4p5 6-7-P 8-9-S 0?1 0-1 "], "gold").Single();
        Assert.Equal([new Link(0, 1), new(8, 9)], links.Sure);
        Assert.Equal([new Link(2, 3), new(4, 5), new(6, 7)], links.Possible);
    }

    [Theory]
    [InlineData("1")]
    [InlineData("-1-2")]
    [InlineData("1-")]
    [InlineData("1-2-3")]
    [InlineData("99999999999-1")]
    public void Anything_else_is_refused_with_its_line(string item)
    {
        InputException error = Assert.Throws<InputException>(() => Pharaoh.Read(["0-0", item], "gold").ToList());
        Assert.StartsWith($"gold, line 2: '{item}' is not a link", error.Message, StringComparison.Ordinal);
    }
}
