using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Storage;
using Firth.Text;

namespace Firth.Neural.Classifiers;

/// <summary>What the network can see of a word. The values are stored.</summary>
internal enum Aspect
{
    /// <summary>Its rank by frequency, so that a slot with few rows holds the frequent words.</summary>
    Word,
    Class,

    /// <summary>A hash of its last two characters.</summary>
    Ending,
}

/// <summary>
/// A run of input rows: one for each value, below <paramref name="Count"/>, of an aspect of the word at an offset.
/// </summary>
internal readonly record struct Slot(Aspect Aspect, int Offset, int FirstRow, int Count);

/// <summary>One word in all its aspects.</summary>
internal readonly record struct WordAspects(int Word, int Class, int Ending)
{
    public int this[Aspect aspect] => aspect == Aspect.Word ? Word : aspect == Aspect.Class ? Class : Ending;
}

/// <summary>Says which rows of the input matrix describe a word's context: a window around it, and the sentence as a bag.</summary>
/// <param name="ranks">Each word's rank by frequency. Rank 0 is the sentence's edge.</param>
/// <param name="classes">The words' classes.</param>
/// <param name="slots">The window's slots, and last the bag's.</param>
internal sealed class ContextInputs(FlatArray<int> ranks, WordClasses classes, FlatArray<Slot> slots)
{
    public const int NoRow = -1;

    private const int Unranked = int.MaxValue;
    private const int MostWords = 16_000;
    private const int Endings = 1024;
    private const int EndingLength = 2;

    // The most frequent words say nothing about what a sentence is about.
    private const int FunctionWords = 40;

    private static readonly WordAspects Edge = new(0, Vocabulary.SentenceStart, 0);

    public ReadOnlySpan<Slot> Window => slots.Span[..^1];

    public int RowCount => Bag.FirstRow + Bag.Count;

    /// <summary>The rows of classes come first.</summary>
    public int ClassRowCount { get; } = slots.Span.ToArray().Where(slot => slot.Aspect == Aspect.Class).Sum(slot => slot.Count);

    private Slot Bag => slots[slots.Length - 1];

    public static ContextInputs For(Corpus source, WordClasses classes, NetworkSettings settings)
    {
        int[] counts = source.CountWords(), ranks = new int[counts.Length];
        foreach ((int rank, int word) in Enumerable.Range(0, counts.Length).OrderByDescending(word => counts[word]).Index())
            ranks[word] = counts[word] > 0 ? rank + 1 : Unranked;

        List<Slot> slots = [];
        for (int offset = -settings.ClassReach; offset <= settings.ClassReach; offset++)
            Add(Aspect.Class, offset, classes.Count);
        for (int offset = -settings.EndingReach; offset <= settings.EndingReach; offset++)
            Add(Aspect.Ending, offset, Endings);
        for (int offset = -settings.WordReach; offset <= settings.WordReach; offset++)
            Add(Aspect.Word, offset, Frequent(distance: Math.Abs(offset)));
        Add(Aspect.Word, 0, settings.SeesSentence ? Frequent(distance: 1) : 0);
        return new(ranks, classes, slots.ToArray());

        void Add(Aspect aspect, int offset, int count) =>
            slots.Add(new(aspect, offset, slots.Count == 0 ? 0 : slots[^1].FirstRow + slots[^1].Count, count));

        // A word says less the further off it stands, so it must be more frequent to earn a row there.
        int Frequent(int distance) =>
            1 + Math.Min(MostWords >> distance, counts.Count(count => count >= settings.LeastCount << distance));
    }

    public static ContextInputs Read(Container file, string name) =>
        new(file.Get<int>($"{name}/ranks"), WordClasses.Read(file, $"{name}/classes"), file.Get<Slot>($"{name}/slots"));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/ranks", ranks);
        classes.Write(file, $"{name}/classes");
        file.Add($"{name}/slots", slots);
    }

    public WordAspects Describe(int word, ReadOnlySpan<char> spelling)
    {
        int ending = 1 + Hash.Bucket(Hash.Of(spelling[Math.Max(0, spelling.Length - EndingLength)..]), Endings - 1);
        return word == Vocabulary.Unknown || word >= ranks.Length
            ? new(Unranked, classes.Guess(spelling), ending)
            : new(ranks[word], classes[word], ending);
    }

    public static int Row(in Slot slot, ReadOnlySpan<WordAspects> sentence, int position)
    {
        int seen = position + slot.Offset;
        int value = ((uint)seen < (uint)sentence.Length ? sentence[seen] : Edge)[slot.Aspect];
        return value < slot.Count ? slot.FirstRow + value : NoRow;
    }

    public int BagRow(in WordAspects word) => word.Word > FunctionWords && word.Word < Bag.Count ? Bag.FirstRow + word.Word : NoRow;

    /// <summary>What each row of the bag is multiplied by, so that a long sentence does not drown the window.</summary>
    public static float BagWeight(int length) => 1 / MathF.Sqrt(length);
}
