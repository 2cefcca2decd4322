using Firth.Alignment;
using Firth.Methods.Common;
using Firth.Storage;
using Firth.Text;
using Firth.Text.Subwords;

namespace Firth.Methods.Subwords;

/// <summary>One way to cut both languages into pieces.</summary>
/// <param name="Kind">How the pieces are learned.</param>
/// <param name="Edge">Where words are marked: a stem is the same piece in all its forms only if affixes come at the other end.</param>
/// <param name="Size">The number of pieces on each side, as a multiple of the root of the text's length in letters.</param>
internal sealed record ViewPlan(PieceKind Kind, WordEdge Edge, float Size)
{
    private const int FewestPairs = 400, FewestTunedPairs = 1000, MostEntriesPerPair = 40;

    // Views take several times as long as words to train. Past this many words on a side, they also add little.
    private const int MostWords = 1_000_000;

    // The share of running words that occur once estimates how many words of a new text are unseen (Good 1953). Where there are too
    // few pairs to tune on, views have only their default weights, so they must promise more.
    private const double LeastUnseen = 0.025, LeastUnseenUntuned = 0.08;

    /// <summary>Views that err in different ways gain most from each other.</summary>
    public static IReadOnlyList<ViewPlan> Defaults { get; } =
        [new(PieceKind.Unigrams, WordEdge.Start, 3), new(PieceKind.Morphs, WordEdge.Start, 4), new(PieceKind.Morphs, WordEdge.End, 8)];

    /// <summary>The data with its views, if the user asked for them or new texts will have many unseen words.</summary>
    public static TrainingData AddViews(TrainingData data)
    {
        (Corpus source, Corpus target) = data.Corpus;
        bool isPromising = source.Count >= FewestPairs && Math.Max(source.TokenCount, target.TokenCount) <= MostWords
            && Math.Max(ShareUnseen(source), ShareUnseen(target)) >= (source.Count < FewestTunedPairs ? LeastUnseenUntuned : LeastUnseen);
        if (!isPromising && !data.Options.With.Contains(SubwordPart.Name))
            return data;
        var views = new ViewData[Defaults.Count];
        for (int view = 0; view < views.Length; view++)
        {
            data.Job.Report("Linking pieces of words", (double)view / views.Length);
            views[view] = Defaults[view].Prepare(data);
        }
        return data with { Views = views };
    }

    public ViewData Prepare(TrainingData data)
    {
        var sides = new (Units Units, Jagged<int> OfWords)[2];
        data.Job.For(sides.Length, side => sides[side] = Learn(side == 0 ? data.SourceText : data.TargetText, data.Job.Cancellation));

        // A dictionary's entry is one more pair, whose pieces then serve the word's other forms.
        (int[] Source, int[] Target)[] entries = [.. data.Dictionary
            .Select(entry => (Cut(data.Text.Source.Words(entry.Source), sides[0].Units),
                Cut(data.Text.Target.Words(entry.Target), sides[1].Units)))
            .Where(entry => IsKnown(entry.Item1) && IsKnown(entry.Item2)).Take(MostEntriesPerPair * data.Corpus.Count)];
        var pairs = new ParallelCorpus(
            Cut(data.Corpus.Source, sides[0], entries.Select(entry => entry.Source)),
            Cut(data.Corpus.Target, sides[1], entries.Select(entry => entry.Target)));
        PairRole[] roles = entries is [] ? data.Roles
            : [.. data.Roles is [] ? new PairRole[data.Corpus.Count] : data.Roles, .. entries.Select(_ => PairRole.Rewording)];
        (_, Jagged<Link> links) = TrainingData.Align(pairs, AlignmentSettings.Default, data.Stages, data.Quietly);
        return new(sides[0].Units, sides[1].Units, data.InOtherUnits(
            new(pairs.Source, pairs.Target, links), roles, Cut(data.MonolingualSource, sides[0], []),
                Cut(data.MonolingualTarget, sides[1], [])));

        static bool IsKnown(int[] pieces) =>
            pieces.Length is > 0 and <= AlignmentModel.LongestSentence && !pieces.Contains(Vocabulary.Unknown);
    }

    private static double ShareUnseen(Corpus text) =>
        (double)text.CountWords().Index()
            .Count(word => word.Item == 1 && Units.IsCut(text.Vocabulary.Spelling(word.Index))) / text.TokenCount;

    private static int[] Cut(string[] words, Units units) => units.Vocabulary.FindAll(words.SelectMany(units.Split));

    private static Corpus Cut(Corpus text, (Units Units, Jagged<int> OfWords) side, IEnumerable<int[]> more)
    {
        var sentences = new Jagged<int>.Builder();
        List<int> pieces = [];
        for (int sentence = 0; sentence < text.Count; sentence++)
        {
            pieces.Clear();
            foreach (int word in text[sentence])
                pieces.AddRange(side.OfWords[word]);
            sentences.Add([.. pieces]);
        }
        foreach (int[] sentence in more)
            sentences.Add(sentence);
        return new(side.Units.Vocabulary, sentences.Build());
    }

    private (Units, Jagged<int>) Learn(Corpus text, CancellationToken cancellation)
    {
        long letters = text.CountWords().Select((count, word) => (long)count * text.Vocabulary.Spelling(word).Length).Sum();
        return Units.Learn(text, (int)(Size * Math.Sqrt(letters)), Kind, Edge, cancellation);
    }
}
