using System.Text;
using Firth.Text;

namespace Firth.Alignment;

/// <summary>
/// How often each word opens or closes a clause, that is, stands next to punctuation or at an end of its sentence. In any
/// language this finds the function words without a list: an article or a preposition is common, yet never closes a clause.
/// </summary>
internal sealed class ClauseEdges
{
    /// <summary>The share of all tokens at which a word is as likely a function word as not.</summary>
    private const float CommonShare = 0.0005f;

    /// <summary>How many tokens' worth of trust is put in a word's being like any other.</summary>
    private const float Smoothing = 10;

    private readonly int[] _counts, _opens, _closes;
    private readonly float _tokens, _usualRate;

    public ClauseEdges(Corpus corpus)
    {
        int words = corpus.Vocabulary.Count;
        bool[] isPunctuation = [.. Enumerable.Range(0, words).Select(word => IsPunctuation(corpus.Vocabulary.Spelling(word)))];
        (_counts, _opens, _closes) = (new int[words], new int[words], new int[words]);
        for (int index = 0; index < corpus.Count; index++)
        {
            ReadOnlySpan<int> sentence = corpus[index];
            for (int position = 0; position < sentence.Length; position++)
            {
                int word = sentence[position];
                if (isPunctuation[word])
                    continue;
                _counts[word]++;
                _opens[word] += position == 0 || isPunctuation[sentence[position - 1]] ? 1 : 0;
                _closes[word] += position == sentence.Length - 1 || isPunctuation[sentence[position + 1]] ? 1 : 0;
            }
        }

        _tokens = _counts.Sum() + 1;
        _usualRate = (_closes.Sum() + 1) / _tokens;
    }

    public static bool IsPunctuation(ReadOnlySpan<char> word)
    {
        foreach (Rune letter in word.EnumerateRunes())
        {
            if (Rune.IsLetterOrDigit(letter))
                return false;
        }

        return true;
    }

    /// <summary>How often a word closes a clause, against 1 for the usual word.</summary>
    public float Closing(int word) => (_closes[word] + (Smoothing * _usualRate)) / (_counts[word] + Smoothing) / _usualRate;

    /// <summary>
    /// Up to 1 for a common word that needs another after it. It must also open more clauses than it closes, which tells a
    /// preposition from a postposition.
    /// </summary>
    public float Lean(int word)
    {
        float common = _counts[word] / (_counts[word] + (CommonShare * _tokens));
        return _opens[word] > _closes[word] ? common * Math.Max(0, 1 - Closing(word)) : 0;
    }
}
