using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.StandIns.Derivation;

/// <summary>
/// What each letter of a word becomes in a cognate: a piece of any length, given ever wider contexts, with Witten-Bell
/// interpolation between them. A context is the letter, then also how near the end it is, its neighbours and the previous piece.
/// </summary>
/// <param name="pieces">The pieces.</param>
/// <param name="contexts">The hashes of the contexts, sorted.</param>
/// <param name="counts">For each context, how often each piece was seen in it.</param>
internal sealed class LetterModel(Vocabulary pieces, FlatArray<ulong> contexts, Jagged<Weighted> counts)
{
    private const int Levels = 7;
    private const int EndingLength = 6;
    private const float LeastProbability = 0.002f;

    public Vocabulary Pieces => pieces;

    /// <summary>Learns from words and the pieces that <see cref="LetterAligner"/> gave them.</summary>
    public static LetterModel Train(IEnumerable<(string Word, string[] Pieces)> cognates)
    {
        var pieces = new Vocabulary.Builder();
        var events = new Arena<ulong>();
        var outcomes = new Arena<int>();
        foreach ((string word, string[] aligned) in cognates)
        {
            for (int place = 0, previous = Vocabulary.SentenceStart; place <= word.Length; place++)
            {
                ContextsAt(word, place, previous, events.Extend(Levels));
                previous = pieces.Add(aligned[place]);
                outcomes.Extend(Levels).Fill(previous);
            }
        }

        events.Span.Sort(outcomes.Span);
        var contexts = new Arena<ulong>();
        var counts = new Jagged<Weighted>.Builder();
        var row = new SparseAccumulator(pieces.Count);
        for (int start = 0, end = 0; start < events.Count; start = end)
        {
            while (end < events.Count && events[end] == events[start])
                end++;

            // Most contexts are seen once, and say little that a narrower one does not.
            if (end - start == 1)
                continue;
            foreach (int piece in outcomes.Slice(start, end - start))
                row.Add(piece);
            contexts.Add(events[start]);
            counts.Add(row.Take());
        }

        return new(pieces.Build(), contexts.ToArray(), counts.Build());
    }

    public static LetterModel Read(Container file, string name) => new(
        Vocabulary.Read(file, $"{name}/pieces"), file.Get<ulong>($"{name}/contexts"),
        Jagged<Weighted>.Read(file, $"{name}/counts"));

    public void Write(ContainerWriter file, string name)
    {
        pieces.Write(file, $"{name}/pieces");
        file.Add($"{name}/contexts", contexts);
        counts.Write(file, $"{name}/counts");
    }

    /// <summary>Adds the probabilities of the likely pieces for one letter, or for the word's end, to a vector over pieces.</summary>
    public void Predict(string word, int place, int previous, SparseAccumulator probabilities)
    {
        Span<ulong> keys = stackalloc ulong[Levels];
        ContextsAt(word, place, previous, keys);
        float left = 1;
        for (int level = Levels - 1; level >= 0 && left >= LeastProbability; level--)
        {
            int context = contexts.Span.BinarySearch(keys[level]);
            if (context < 0)
                continue;
            ReadOnlySpan<Weighted> seen = counts[context];
            float unit = left / (seen.Sum() + seen.Length);
            foreach ((int piece, float count) in seen)
            {
                if (unit * count >= LeastProbability)
                    probabilities.Add(piece, unit * count);
            }

            left = unit * seen.Length;
        }
    }

    private static void ContextsAt(string word, int place, int previous, Span<ulong> keys)
    {
        ReadOnlySpan<int> widening =
            [Letter(0), Math.Min(word.Length - place, EndingLength), Letter(1), previous, Letter(2), Letter(-1), Letter(3)];
        ulong key = 0;
        for (int level = 0; level < Levels; level++)
            keys[level] = key = Hash.Extend(key, widening[level]);

        int Letter(int offset) => (uint)(place + offset) < (uint)word.Length ? word[place + offset] : -1;
    }
}
