using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Firth.Lexicons.Ranking;

/// <summary>
/// Learns how one language respells another's words, such as -ción as -tion, or Cyrillic as Latin. It is a stochastic
/// edit distance: standing at a source letter, and seeing the next, the model replaces it, drops it or inserts a letter.
/// Most dictionary pairs are not cognates, so EM trains it as one half of a mixture whose other half spells the target
/// word from letter frequencies alone.
/// </summary>
internal sealed class SpellingModel
{
    // Letters beyond the commonest share the last code, and code 0 is the end of the word.
    private const int Codes = 64, End = 0, Other = Codes - 1;

    // Replacing by code b is edit b. Replacing by the end drops the letter or, at the end of the source, stops.
    private const int Insert = Codes, Edits = 2 * Codes;
    private const int Stride = Letters.Longest + 1;
    private const int Iterations = 10;
    private const double BackOffCount = 20;

    private readonly char[] _sourceLetters, _targetLetters;
    private readonly double[] _letterShares = new double[Codes];
    private readonly double[] _probabilities = new double[Codes * Codes * Edits];
    private readonly Dictionary<char, char> _respellings = [];

    public SpellingModel(IReadOnlyList<(string Source, string Target)> pairs)
    {
        _sourceLetters = Commonest(pairs.Select(pair => pair.Source));
        _targetLetters = Commonest(pairs.Select(pair => pair.Target));
        (byte[] Source, byte[] Target)[] coded = [.. pairs.Select(pair => (EncodeSource(pair.Source), EncodeTarget(pair.Target)))];
        double letters = Codes + coded.Sum(pair => pair.Target.Length);
        Array.Fill(_letterShares, 1 / letters);
        foreach (byte code in coded.SelectMany(pair => pair.Target))
            _letterShares[code] += 1 / letters;

        double[] counts = new double[_probabilities.Length];
        Estimate(counts);
        for (int iteration = 0; iteration < Iterations; iteration++)
        {
            Array.Clear(counts);
            foreach ((byte[] source, byte[] target) in coded)
                Count(source, target, counts);
            Estimate(counts);
        }
    }

    public byte[] EncodeSource(string word) => Encode(word, _sourceLetters);

    public byte[] EncodeTarget(string word) => Encode(word, _targetLetters);

    /// <summary>The word with each letter that the target language lacks replaced by its likeliest counterpart.</summary>
    public string Respell(string word) => string.Concat(word.Select(letter => _respellings.GetValueOrDefault(letter, letter)));

    /// <summary>The log of how much likelier the target is as a respelling of the source than as any word.</summary>
    [SkipLocalsInit]
    public float LogOdds(byte[] source, byte[] target) =>
        (float)Math.Log(Forward(source, target, stackalloc double[Stride * Stride]) / Chance(target));

    private static char[] Commonest(IEnumerable<string> words)
    {
        IEnumerable<KeyValuePair<char, int>> counts = words.SelectMany(word => word).CountBy(letter => letter);
        return [.. counts.OrderByDescending(count => count.Value).Take(Other - 1).Select(count => count.Key)];
    }

    private static byte[] Encode(string word, char[] letters) =>
        [.. word.Select(letter => (byte)(Array.IndexOf(letters, letter) is >= 0 and int place ? place + 1 : Other)), End];

    private static int State(byte[] source, int i) => ((source[i] * Codes) + (source[i] == End ? End : source[i + 1])) * Edits;

    private double Chance(byte[] target)
    {
        double chance = 1;
        foreach (byte code in target)
            chance *= _letterShares[code];
        return chance;
    }

    /// <summary>
    /// Fills in the probability of writing the first j letters while reading the first i, and returns that of the pair.
    /// </summary>
    private double Forward(byte[] source, byte[] target, Span<double> forward)
    {
        ReadOnlySpan<double> before = default, here = default;
        for (int i = 0; i < source.Length; i++)
        {
            before = here;
            here = _probabilities.AsSpan(State(source, i), Edits);
            Span<double> row = forward.Slice(i * Stride, target.Length);
            row[0] = i == 0 ? 1 : forward[(i - 1) * Stride] * before[End];
            for (int j = 1; j < row.Length; j++)
            {
                int above = ((i - 1) * Stride) + j;
                row[j] = (row[j - 1] * here[Insert + target[j - 1]])
                    + (i == 0 ? 0 : (forward[above] * before[End]) + (forward[above - 1] * before[target[j - 1]]));
            }
        }

        return forward[((source.Length - 1) * Stride) + target.Length - 1] * here[End];
    }

    /// <summary>Adds each edit's expected count, times the probability that the pair are cognates.</summary>
    private void Count(byte[] source, byte[] target, double[] counts)
    {
        Span<double> forward = stackalloc double[Stride * Stride], backward = stackalloc double[Stride * Stride];
        double scale = 1 / (Forward(source, target, forward) + Chance(target));
        for (int i = source.Length - 1; i >= 0; i--)
        {
            for (int j = target.Length - 1; j >= 0; j--)
            {
                (int cell, int state) = ((i * Stride) + j, State(source, i));
                (bool reading, bool writing, double reach) = (source[i] != End, target[j] != End, scale * forward[cell]);
                backward[cell] = Take(state + End, reading ? backward[cell + Stride] : writing ? 0 : 1, reach)
                    + (writing ? Take(state + Insert + target[j], backward[cell + 1], reach) : 0)
                    + (reading && writing ? Take(state + target[j], backward[cell + Stride + 1], reach) : 0);
            }
        }

        double Take(int edit, double rest, double reach)
        {
            counts[edit] += reach * _probabilities[edit] * rest;
            return _probabilities[edit] * rest;
        }
    }

    /// <summary>A letter and the next back off to the letter alone, and that to a guess that letters stay as they are.</summary>
    private void Estimate(double[] counts)
    {
        for (int letter = 0; letter < Codes; letter++)
        {
            double[] alone = new double[Edits];
            for (int edit = 0; edit < Codes * Edits; edit++)
                alone[edit % Edits] += counts[(letter * Codes * Edits) + edit];
            Smooth(alone, Guess(letter), alone);
            for (int state = letter * Codes * Edits; state < (letter + 1) * Codes * Edits; state += Edits)
                Smooth(counts.AsSpan(state, Edits), alone, _probabilities.AsSpan(state, Edits));

            if (letter != End && letter <= _sourceLetters.Length && !_targetLetters.Contains(_sourceLetters[letter - 1]))
            {
                int likeliest = Enumerable.Range(0, _targetLetters.Length).MaxBy(place => alone[place + 1]);
                _respellings[_sourceLetters[letter - 1]] = _targetLetters[likeliest];
            }
        }
    }

    private double[] Guess(int letter)
    {
        bool isCommon = letter != End && letter <= _sourceLetters.Length;
        int same = isCommon ? Array.IndexOf(_targetLetters, _sourceLetters[letter - 1]) + 1 : End;
        double replace = letter == End ? 0 : same == End ? 0.8 : 0.3;
        double[] guess = [.. _letterShares.Select(share => replace * share), .. _letterShares.Select(share => 0.1 * share)];
        guess[End] += 0.1;
        guess[same] += 0.8 - replace;
        return guess;
    }

    private static void Smooth(ReadOnlySpan<double> counts, double[] prior, Span<double> probabilities)
    {
        double total = TensorPrimitives.Sum(counts) + BackOffCount;
        for (int edit = 0; edit < Edits; edit++)
            probabilities[edit] = (counts[edit] + (BackOffCount * prior[edit])) / total;
    }
}
