using Firth.Infrastructure;

namespace Firth.Neural.Transformers;

/// <summary>The rows that one side of a network reads: each with its piece, its place in its sentence, and what it sees.</summary>
internal sealed class Side
{
    public Arena<int> Pieces { get; } = new();

    public Arena<int> Places { get; } = new();

    public Sight Own { get; } = new();

    /// <summary>For a target, the rows of the source.</summary>
    public Sight Source { get; } = new();

    public int Count => Pieces.Count;

    public void Clear()
    {
        Pieces.Truncate(0);
        Places.Truncate(0);
        Own.Clear();
        Source.Clear();
    }

    /// <summary>Adds a source sentence and its end.</summary>
    public void AddSource(ReadOnlySpan<int> sentence)
    {
        Own.AddRun(sentence.Length + 1, Count, sentence.Length + 1);
        for (int place = 0; place <= sentence.Length; place++)
            Add(place < sentence.Length ? sentence[place] : TransformerShape.Boundary, place);
    }

    /// <summary>Adds the start of a translation and its pieces, given the rows of its source.</summary>
    public void AddTarget(ReadOnlySpan<int> sentence, int firstSource, int sourceCount)
    {
        Own.AddRun(sentence.Length + 1, Count, sentence.Length + 1, isCausal: true);
        Source.AddRun(sentence.Length + 1, firstSource, sourceCount);
        for (int place = 0; place <= sentence.Length; place++)
            Add(place == 0 ? TransformerShape.Boundary : sentence[place - 1], place);
    }

    /// <summary>Adds a piece that goes on from an earlier row, or from -1, in a translation of the only source.</summary>
    public void AddAfter(int earlier, int piece, int sourceCount)
    {
        Own.AddAfter(earlier);
        Source.AddRun(1, 0, sourceCount);
        Add(piece, earlier < 0 ? 0 : Places[earlier] + 1);
    }

    private void Add(int piece, int place)
    {
        Pieces.Add(piece);
        Places.Add(place);
    }
}
