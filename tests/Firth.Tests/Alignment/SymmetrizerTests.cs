using Firth.Alignment;
using Firth.Formats;
using Firth.Text;

namespace Firth.Tests.Alignment;

public class SymmetrizerTests
{
    // 2-2 grows out of 1-1, after which 2-1 covers nothing new; 0-5 shares a word with 0-0; 5-7 stands alone.
    private const string Forward = "0-0 1-1 2-2 0-5", Reverse = "0-0 1-1 2-1 5-7";

    [Theory]
    [InlineData(Symmetrization.Forward, "0-0 0-5 1-1 2-2")]
    [InlineData(Symmetrization.Reverse, "0-0 1-1 2-1 5-7")]
    [InlineData(Symmetrization.Intersection, "0-0 1-1")]
    [InlineData(Symmetrization.Union, "0-0 0-5 1-1 2-1 2-2 5-7")]
    [InlineData(Symmetrization.GrowDiag, "0-0 1-1 2-2")]
    [InlineData(Symmetrization.GrowDiagFinal, "0-0 0-5 1-1 2-2 5-7")]
    [InlineData(Symmetrization.GrowDiagFinalAnd, "0-0 1-1 2-2 5-7")]
    public void Each_heuristic_gives_its_links_in_order(Symmetrization heuristic, string expected) =>
        Assert.Equal(expected, Combine(Forward, Reverse, heuristic));

    [Fact]
    public void Growth_goes_on_from_links_that_were_grown() =>
        Assert.Equal("0-0 0-1 1-2 2-3", Combine("0-0 0-1 1-2 2-3", "2-3", Symmetrization.GrowDiag));

    private static string Combine(string forward, string reverse, Symmetrization heuristic) =>
        string.Join(' ', new Symmetrizer().Combine(Parse(forward), Parse(reverse), heuristic).ToArray());

    private static Link[] Parse(string links) => Pharaoh.Read([links], "").Single().Sure;
}
