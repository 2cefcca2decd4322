using Firth.Neural.Transformers;
using Firth.Storage;
using Firth.Text;
using Firth.Text.Subwords;

namespace Firth.Methods.NeuralDrafts;

/// <summary>
/// One set of pieces for both languages, so that a name is cut alike in each. They are numbered for a network: its boundary, one for
/// all that training never met, those that the target has from the most frequent down, and then the rest.
/// </summary>
/// <param name="segmenter">Cuts words.</param>
/// <param name="numbers">By the segmenter's id of a piece, the network's.</param>
/// <param name="targetCount">How many numbers the target uses.</param>
internal sealed class JointPieces(Segmenter segmenter, FlatArray<int> numbers, int targetCount)
{
    private const int Unmet = 1;

    private readonly int[] _ids = Invert(numbers.Span);

    public int Count => _ids.Length;

    public int TargetCount => targetCount;

    public static JointPieces Learn(ParallelCorpus corpus, int pieceCount, CancellationToken cancellation)
    {
        Corpus both = Corpus.FromWords(corpus.Target.Spelled.Concat(corpus.Source.Spelled));
        var segmenter = Segmenter.Learn(both, pieceCount, cancellation: cancellation);
        int[] numbers = [.. Enumerable.Repeat(Unmet, segmenter.Pieces.Count)];
        int next = Unmet + 1;
        Number(corpus.Target);
        int targetCount = next;
        Number(corpus.Source);
        return new(segmenter, numbers, targetCount);

        void Number(Corpus side)
        {
            long[] uses = new long[numbers.Length];
            foreach ((int word, int count) in side.CountWords().Index().Where(word => word.Item > 0))
                Array.ForEach(segmenter.Pieces.FindAll(segmenter.Split(side.Vocabulary[word])), piece => uses[piece] += count);
            foreach (int piece in Enumerable.Range(0, uses.Length).Where(piece => piece != Vocabulary.Unknown && uses[piece] > 0)
                .OrderByDescending(piece => uses[piece]))
                numbers[piece] = numbers[piece] == Unmet ? next++ : numbers[piece];
        }
    }

    public static JointPieces Read(Container file, string name) =>
        new(Segmenter.Read(file, name), file.Get<int>($"{name}/numbers"), file.Get<int>($"{name}/target-count")[0]);

    public void Write(ContainerWriter file, string name)
    {
        segmenter.Write(file, name);
        file.Add($"{name}/numbers", numbers);
        file.Add<int>($"{name}/target-count", [targetCount]);
    }

    public int[] OfSource(string word) => Array.ConvertAll(segmenter.Split(word), piece => numbers[segmenter.Pieces.Find(piece)]);

    public int[] OfTarget(string word) => Array.ConvertAll(OfSource(word), number => number < targetCount ? number : Unmet);

    /// <summary>The words of a network's draft, unless it has a piece without a spelling.</summary>
    public string[]? Spell(int[] pieces) =>
        pieces.Contains(Unmet) ? null : Segmenter.Join(pieces.Select(piece => segmenter.Pieces[_ids[piece]]));

    /// <summary>The pairs that are short enough for a network.</summary>
    public PiecePair[] Cut(ParallelCorpus corpus)
    {
        (int[][] sources, int[][] targets) = (CutWords(corpus.Source.Vocabulary, OfSource), CutWords(corpus.Target.Vocabulary, OfTarget));
        return [.. Enumerable.Range(0, corpus.Count)
            .Select(pair => new PiecePair(Join(corpus.Source[pair], sources), Join(corpus.Target[pair], targets)))
            .Where(pair => Math.Max(pair.Source.Length, pair.Target.Length) < TransformerShape.LongestSentence)];

        static int[][] CutWords(Vocabulary words, Func<string, int[]> cut) =>
            [.. Enumerable.Range(0, words.Count).Select(word => cut(words[word]))];

        static int[] Join(ReadOnlySpan<int> sentence, int[][] cut) => [.. sentence.ToArray().SelectMany(word => cut[word])];
    }

    private static int[] Invert(ReadOnlySpan<int> numbers)
    {
        int[] ids = new int[System.Numerics.Tensors.TensorPrimitives.Max(numbers) + 1];
        for (int id = 0; id < numbers.Length; id++)
            ids[numbers[id]] = id;
        return ids;
    }
}
