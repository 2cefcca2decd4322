using Firth.Neural.Classifiers;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.Placement;

/// <summary>The answer to one of <see cref="Surroundings.Questions"/> for the source word at a position.</summary>
internal readonly record struct Fact(int Position, int Question, int Answer);

/// <summary>
/// Four questions about where a word's translation stands: which frequent target word comes before it and after it, and how
/// far off in the source the words behind its two neighbours are.
/// </summary>
/// <param name="kinds">Each target word's kind: <see cref="Rare"/>, or its own if it is frequent.</param>
/// <param name="logPriors">The log of each kind's share of the target text.</param>
internal sealed class Surroundings(FlatArray<byte> kinds, FlatArray<float> logPriors)
{
    public const int Before = 0;
    public const int After = 1;
    public const int Arrival = 2;
    public const int Departure = 3;
    public const int ChoiceCount = 2 * (Kinds + Jumps);

    private const int Kinds = 32;
    private const int Jumps = 10;
    private const int LongestBack = 4;
    private const int Rare = 0;
    private const int Edge = 1;

    /// <summary>Each question's run of <see cref="Choices"/>.</summary>
    public static (int First, int Count)[] Questions { get; } =
        [(0, Kinds), (Kinds, Kinds), (2 * Kinds, Jumps), ((2 * Kinds) + Jumps, Jumps)];

    public static Anchored Start => new(-1, isLinked: false, Edge);

    public Choice[] Choices { get; } =
        [.. Enumerable.Range(0, ChoiceCount).Select(row => new Choice(row, row < 2 * Kinds ? logPriors[row % Kinds] : 0))];

    public static Anchored End(int sourceLength) => new(sourceLength, isLinked: false, Edge);

    /// <summary>What it says about the source words that two target words are neighbours.</summary>
    public static Span<Fact> Between(Anchored left, Anchored right, int sourceLength, Span<Fact> buffer)
    {
        int count = 0;
        if (right.Borders(left))
            buffer[count++] = new(right.Position, Before, left.Kind);
        if (left.Borders(right))
            buffer[count++] = new(left.Position, After, right.Kind);
        if (left.JumpsTo(right))
        {
            int distance = right.Position - left.Position;
            int jump = Math.Clamp(LongestBack + (distance > 0 ? distance - 1 : distance), 0, Jumps - 1);
            if (right.Position < sourceLength)
                buffer[count++] = new(right.Position, Arrival, jump);
            if (left.Position >= 0)
                buffer[count++] = new(left.Position, Departure, jump);
        }

        return buffer[..count];
    }

    public static Surroundings For(Corpus target)
    {
        int[] counts = target.CountWords(), totals = new int[Kinds];
        byte[] kinds = new byte[counts.Length];
        foreach ((int rank, int word) in Enumerable.Range(0, counts.Length).OrderByDescending(word => counts[word]).Index())
        {
            kinds[word] = (byte)(Edge + 1 + rank < Kinds ? Edge + 1 + rank : Rare);
            totals[kinds[word]] += counts[word];
        }

        totals[Edge] = target.Count;
        return new(kinds, Array.ConvertAll(totals, total => MathF.Log((total + 1f) / (target.TokenCount + target.Count + Kinds))));
    }

    public static Surroundings Read(Container file, string name) =>
        new(file.Get<byte>($"{name}/kinds"), file.Get<float>($"{name}/priors"));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/kinds", kinds);
        file.Add($"{name}/priors", logPriors);
    }

    /// <summary>
    /// Writes each target word as <see cref="Anchored.Packed"/>. A word without a link takes the position of the next word, or
    /// else of the one before, but never from across a gap (a negative number in the target).
    /// </summary>
    public void Anchor(ReadOnlySpan<int> target, ReadOnlySpan<Link> links, Span<int> anchored)
    {
        anchored.Clear();
        for (int link = links.Length - 1; link >= 0; link--)
        {
            (int position, int place) = links[link];
            anchored[place] = new Anchored(position, isLinked: true, KindOf(target[place])).Packed;
        }

        for (int place = 0, previous = Anchored.Nowhere; place < target.Length; place++)
        {
            if (target[place] >= 0 && anchored[place] == 0)
            {
                int next = place + 1;
                while (next < target.Length && target[next] >= 0 && anchored[next] == 0)
                    next++;
                int position = next < target.Length && target[next] >= 0 ? new Anchored(anchored[next]).Position : previous;
                anchored[place] = new Anchored(position, isLinked: false, KindOf(target[place])).Packed;
            }

            previous = target[place] < 0 ? Anchored.Nowhere : new Anchored(anchored[place]).Position;
        }
    }

    private int KindOf(int word) => (uint)word < (uint)kinds.Length ? kinds[word] : Rare;
}
