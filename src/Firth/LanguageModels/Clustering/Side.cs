using System.Numerics.Tensors;
using Firth.Contexts;
using Firth.Infrastructure;

namespace Firth.LanguageModels.Clustering;

/// <summary>
/// What <see cref="Exchange"/> knows of the neighbours on one side: how often each class stands there beside each class, and beside
/// the word in hand. The other side holds the same pairs transposed, so that both read whole rows.
/// </summary>
internal sealed class Side
{
    // Most classes stand beside a word only a few times. For those counts the rise of f is kept ready, and a row is one vector sum.
    private const int ReadyCounts = 4;

    private readonly ContextVectors _neighbours;
    private readonly int[] _classOf;
    private readonly XLogX _f;
    private readonly int _width;

    // By neighbour's class, then own class.
    private readonly int[] _pairs;

    // By neighbour's class, then count, then own class.
    private readonly float[] _rises;

    private readonly int[] _beside;
    private readonly Arena<int> _present = new();

    public Side(ContextVectors neighbours, int[] classOf, int classCount, XLogX f)
    {
        (_neighbours, _classOf, _f, _width) = (neighbours, classOf, f, classCount + 2);
        (_pairs, _rises, _beside) = (new int[_width * _width], new float[_width * ReadyCounts * _width], new int[_width]);
        for (int word = 0; word < neighbours.Count; word++)
        {
            foreach (Weighted neighbour in neighbours[word])
                Pairs(classOf[neighbour.Id], classOf[word]) += (int)neighbour.Weight;
        }

        for (int pair = 0; pair < _pairs.Length; pair++)
            Refresh(pair / _width, pair % _width);
    }

    /// <summary>How often the word in hand is its own neighbour.</summary>
    public int Repeats { get; private set; }

    /// <summary>How often other words of a class stand beside the word in hand.</summary>
    public int Beside(int @class) => _beside[@class];

    public ref int Pairs(int neighbour, int own) => ref _pairs[(neighbour * _width) + own];

    /// <summary>Takes a word in hand.</summary>
    public void Gather(int word)
    {
        (int[] beside, int[] classOf) = (_beside, _classOf);
        Array.Clear(beside);
        Repeats = 0;
        foreach (Weighted neighbour in _neighbours[word])
        {
            beside[classOf[neighbour.Id]] += (int)neighbour.Weight;
            if (neighbour.Id == word)
                Repeats = (int)neighbour.Weight;
        }

        beside[classOf[word]] -= Repeats;
        _present.Clear();
        for (int from = 0, gap; (gap = beside.AsSpan(from).IndexOfAnyExcept(0)) >= 0; from += gap + 1)
            _present.Add(from + gap);
    }

    /// <summary>Adds the word's pairs to a class, or with a negative sign takes them away.</summary>
    public void Count(int @class, int sign, Side opposite)
    {
        Pairs(@class, @class) += sign * Repeats;
        foreach (int neighbour in _present.Span)
        {
            Pairs(neighbour, @class) += sign * _beside[neighbour];
            opposite.Pairs(@class, neighbour) += sign * _beside[neighbour];
        }
    }

    /// <summary>Adds what the word would gain in each class. The rises kept for its old class still count it in.</summary>
    public void AddGains(Span<float> gains, int old)
    {
        bool wasPlaced = old < gains.Length;
        double oldGain = wasPlaced ? gains[old] : 0;
        foreach (int neighbour in _present.Span)
        {
            int count = _beside[neighbour];
            ReadOnlySpan<int> pairs = _pairs.AsSpan(neighbour * _width, _width);
            oldGain += _f.Rise(pairs[old], count);
            if (count <= ReadyCounts && neighbour != old)
                TensorPrimitives.Add(gains, Rises(neighbour, count)[..gains.Length], gains);
            else
                _f.AddRises(pairs, count, gains);
        }

        if (wasPlaced)
            gains[old] = (float)oldGain;
    }

    /// <summary>Brings the rises up to date after the word has joined or left a class.</summary>
    public void Refresh(int @class, Side opposite)
    {
        Refresh(@class, @class);
        foreach (int neighbour in _present.Span)
        {
            Refresh(neighbour, @class);
            opposite.Refresh(@class, neighbour);
        }
    }

    private Span<float> Rises(int neighbour, int count) => _rises.AsSpan(((neighbour * ReadyCounts) + count - 1) * _width, _width);

    private void Refresh(int neighbour, int own)
    {
        for (int count = 1; count <= ReadyCounts; count++)
            Rises(neighbour, count)[own] = (float)_f.Rise(Pairs(neighbour, own), count);
    }
}
