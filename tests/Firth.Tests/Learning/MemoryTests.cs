using Firth.Infrastructure;
using Firth.Memory;
using Firth.Memory.Indexing;
using Firth.Text;

namespace Firth.Tests.Learning;

public sealed class MemoryTests
{
    [Fact]
    public void Every_view_keeps_counting_the_text_as_it_was()
    {
        var random = new SeededRandom(1);
        var index = new NgramIndex(order: 3);
        int[] text = [.. Enumerable.Range(0, 600).Select(_ => random.Next(4))];
        NgramIndex.View[] views = Array.ConvertAll(text, word =>
        {
            index.Append(word);
            return index.Current;
        });

        foreach (NgramIndex.View view in views)
        {
            int[] ngram = [.. Enumerable.Range(0, 1 + random.Next(3)).Select(_ => random.Next(4))];
            int[] ends = [.. Enumerable.Range(1, view.Length).Where(end => text.AsSpan(0, end).EndsWith(ngram))];
            (int count, float recent) = view.Tally(view.Find(ngram));
            Assert.Equal(ends.Length, count);
            Assert.Equal(ends.Sum(end => NgramIndex.Fade(view.Length - end)), recent, 0.01);
        }
    }

    [Fact]
    public void A_gap_is_linked_to_the_gap_beside_its_neighbours_translation()
    {
        // el archivo rojo . / the red dossier .
        Link[] links = [new(0, 0), new(2, 1), new(3, 3)];
        Assert.Equal([new(0, 0), new(1, 2), new(2, 1), new(3, 3)],
            GapLinker.Close(links, [true, true, true, false], [false, true, true, false]));
        Assert.Equal(links, GapLinker.Close(links, [true, true, true, false], [false, true, false, false]));
    }
}
