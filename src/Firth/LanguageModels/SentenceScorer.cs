using Firth.Infrastructure;
using Firth.Text;

namespace Firth.LanguageModels;

/// <summary>Tokenises and scores sentences for a <see cref="LanguageModel"/>. One worker owns and reuses it.</summary>
internal sealed class SentenceScorer(NgramModel ngrams, Vocabulary vocabulary, Tokenizer tokenizer)
{
    private readonly TokenBuffer _tokens = new(tokenizer);
    private readonly Arena<int> _words = new();
    private readonly Arena<float> _wordScores = new();

    public void Score(ReadOnlySpan<string> sentences, Span<TextScore> scores)
    {
        _words.Clear();
        foreach (string sentence in sentences)
            AddWords(sentence);
        _wordScores.Clear();
        ngrams.ScoreSentences(_words.Span, _wordScores.Extend(_words.Count));

        scores.Clear();
        for (int at = 0, sentence = 0; at < _words.Count; at++)
        {
            (int word, float score) = (_words[at], _wordScores[at]);
            scores[sentence] += word == Vocabulary.Unknown ? new TextScore(score, 1, 1, score) : new(score, 1, 0, 0);
            if (word == Vocabulary.SentenceEnd)
                sentence++;
        }

        // The tables are reached through pointers, which do not keep them alive.
        GC.KeepAlive(this);
    }

    /// <summary>Another tool's model may tell "Bill" from "bill", so the word as written comes first.</summary>
    private void AddWords(string sentence)
    {
        _tokens.Clear();
        _tokens.Add(sentence);
        for (int token = 0; token < _tokens.Count; token++)
        {
            ReadOnlySpan<char> written = _tokens[token].In(sentence), folded = _tokens.Word(token);
            int word = vocabulary.Find(written);
            _words.Add(word != Vocabulary.Unknown || written.SequenceEqual(folded) ? word : vocabulary.Find(folded));
        }

        _words.Add(Vocabulary.SentenceEnd);
    }
}
