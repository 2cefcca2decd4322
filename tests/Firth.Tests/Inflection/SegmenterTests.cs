using Firth.Storage;
using Firth.Text;
using Firth.Text.Subwords;

namespace Firth.Tests.Inflection;

public sealed class SegmenterTests
{
    private static readonly Corpus Verbs = Corpus.FromWords(Agglutinating.Seen.Select(pair => pair.Target.Split(' ')));

    [Fact]
    public void Byte_pairs_merge_the_commonest_neighbours_first()
    {
        var text = Corpus.FromWords([["low", "low", "low", "lower", "slow"]]);

        // Seven letters with the space, then lo (5 uses), low (5) and " low" (4).
        var segmenter = Segmenter.Learn(text, pieceCount: 10);
        Assert.Equal([" low", "e", "r"], segmenter.Split("lower"));
        Assert.Equal([" ", "s", "low", "l", "y"], segmenter.Split("slowly"));
    }

    [Fact]
    public void Morphs_part_a_stem_from_its_prefixes()
    {
        var segmenter = Segmenter.Learn(Verbs, pieceCount: 130, PieceKind.Morphs, WordEdge.End);
        string[] unseen = [.. Agglutinating.Unseen.Select(pair => pair.Target.Split(' ')[0])];
        Assert.InRange(unseen.Count(verb => segmenter.Split(verb)[^1] == verb[4..] + ' '), 0.9 * unseen.Length, unseen.Length);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(2, 0)]
    public void Pieces_keep_to_their_count_and_give_any_words_back_after_storing(int kind, int edge)
    {
        using var folder = new TempFolder();
        var learned = Segmenter.Learn(Verbs, pieceCount: 60, (PieceKind)kind, (WordEdge)edge);
        ContainerWriter.Write(folder["pieces"], ContainerKind.Checkpoint, file => learned.Write(file, "pieces"));
        using var file = Container.Open(folder["pieces"], ContainerKind.Checkpoint);
        var opened = Segmenter.Read(file, "pieces");

        string[] words = ["tutagaza", "{value}", "𝒜𝒜é", "\uD800x", new('a', 100), "+"];
        Assert.Equal(60, opened.Pieces.Count - Vocabulary.FirstWord);
        Assert.Equal(words.SelectMany(learned.Split), words.SelectMany(opened.Split));
        Assert.Equal(words, Segmenter.Join(words.SelectMany(opened.Split)));
        Assert.Single(opened.Split("{value}"));
    }
}
