using System.Numerics.Tensors;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.LanguageModels.Clustering;

/// <summary>
/// The exchange algorithm (Kneser and Ney 1993): move one word at a time to the class under which a class bigram model finds the
/// text most likely. With f(x) = x ln x, that likelihood is the sum of f(N(c, d)) over pairs of adjacent classes, less twice the
/// sum of f(N(c)), plus a constant. A word changes only the pairs that involve its neighbours' classes, so its gain in every
/// class is a sum of one row for each of those.
/// </summary>
internal sealed class Exchange
{
    // Two classes follow the real ones: that of the words not placed yet, and that of the sentence boundary.
    private readonly int _classCount;
    private readonly int[] _classOf;
    private readonly int[] _wordCounts;
    private readonly int[] _classSizes;
    private readonly XLogX _f;
    private readonly Side _before;
    private readonly Side _after;
    private readonly float[] _gains;

    public Exchange(Corpus corpus, int classCount, Job job)
    {
        (_classCount, _wordCounts, _f) = (classCount, corpus.CountWords(), new(corpus.TokenCount));
        (_classSizes, _gains, _classOf) = (new int[classCount + 2], new float[classCount], new int[_wordCounts.Length]);
        Array.Fill(_classOf, classCount);
        _classOf[Vocabulary.SentenceStart] = _classOf[Vocabulary.SentenceEnd] = classCount + 1;
        _classSizes[classCount] = corpus.TokenCount;

        ContextVectors successors = CountSuccessors(corpus, job);
        (_before, _after) = (new(successors.Transpose(), _classOf, classCount, _f), new(successors, _classOf, classCount, _f));
    }

    /// <summary>A placed word's class, from 0.</summary>
    public int ClassOf(int word) => _classOf[word];

    public void Place(int word, int @class)
    {
        int old = Lift(word);
        Drop(word, old, @class);
    }

    /// <summary>Moves a word to its best class, given a log prior over classes, if any. Tells whether it moved.</summary>
    public bool Improve(int word, ReadOnlySpan<float> prior = default)
    {
        int old = Lift(word);
        Span<float> gains = _gains;
        for (int @class = 0; @class < gains.Length; @class++)
            gains[@class] = (float)(-2 * _f.Rise(_classSizes[@class], _wordCounts[word]));
        _before.AddGains(gains, old);
        _after.AddGains(gains, old);
        AddDiagonal(gains);
        if (!prior.IsEmpty)
            TensorPrimitives.Add(gains, prior, gains);

        int best = gains.IndexOf(TensorPrimitives.Max<float>(gains));
        if (old < _classCount && gains[old] == gains[best])
            best = old;
        Drop(word, old, best);
        return best != old;
    }

    private static ContextVectors CountSuccessors(Corpus corpus, Job job)
    {
        var counter = new ContextCounter(corpus.Vocabulary.Count, corpus.Vocabulary.Count, job);
        for (int sentence = 0; sentence < corpus.Count; sentence++)
        {
            int previous = Vocabulary.SentenceStart;
            foreach (int word in corpus[sentence])
            {
                counter.Add(previous, word);
                previous = word;
            }

            counter.Add(previous, Vocabulary.SentenceEnd);
        }

        return counter.Build();
    }

    /// <summary>Both sides, and the word's repetitions, add to the one pair (c, c), and f of a sum is not the sum of f.</summary>
    private void AddDiagonal(Span<float> gains)
    {
        int repeats = _before.Repeats;
        for (int @class = 0; @class < gains.Length; @class++)
        {
            (int before, int after) = (_before.Beside(@class), _after.Beside(@class));
            if (Math.Min(before, after) + repeats == 0)
                continue;
            int pairs = _before.Pairs(@class, @class);
            gains[@class] += (float)(_f.Rise(pairs + before, after + repeats) - _f.Rise(pairs, after));
        }
    }

    /// <summary>Takes a word out of all counts, and returns the class that it was in.</summary>
    private int Lift(int word)
    {
        _before.Gather(word);
        _after.Gather(word);
        Count(word, _classOf[word], -1);
        return _classOf[word];
    }

    private void Drop(int word, int old, int @class)
    {
        Count(word, _classOf[word] = @class, 1);
        if (@class == old)
            return;
        foreach (int changed in (ReadOnlySpan<int>)[old, @class])
        {
            _before.Refresh(changed, _after);
            _after.Refresh(changed, _before);
        }
    }

    private void Count(int word, int @class, int sign)
    {
        _classSizes[@class] += sign * _wordCounts[word];
        _before.Count(@class, sign, _after);
        _after.Count(@class, sign, _before);
    }
}
