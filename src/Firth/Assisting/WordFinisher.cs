using Firth.LanguageModels;
using Firth.Memory;
using Firth.Pipeline.Core;
using Firth.Pipeline.Preparing;
using Firth.Pipeline.Searching;
using Firth.Text;

namespace Firth.Assisting;

/// <summary>Guesses which word a user is typing, from the translations of the source words that are still open.</summary>
/// <param name="session">The model and its memory.</param>
/// <param name="knowledge">The model's rules and language model.</param>
/// <param name="source">The text being translated.</param>
/// <param name="open">The positions of its words that the finished words don't translate.</param>
/// <param name="terms">Its glossary terms.</param>
internal sealed class WordFinisher(Session session, StaticKnowledge knowledge, PreparedText source, int[] open, TermMatch[] terms)
{
    // In natural logarithms: the price of each word skipped, of a copied word, and of one that nothing in the source suggests.
    private const float Skip = -0.4f;
    private const float Copy = -4;
    private const float Unprompted = -12;
    private const float FluencyWeight = 0.5f;
    private const int Reach = 30;

    private readonly ModelContents _model = session.Contents;

    /// <summary>The likeliest word that starts with <paramref name="begun"/>, which may be that itself.</summary>
    /// <param name="before">The finished words.</param>
    /// <param name="begun">The last word, as far as it is typed.</param>
    /// <param name="expected">The words that the model's own translation has next.</param>
    public string Finish(Token[] before, string begun, Token[] expected)
    {
        NgramModel fluency = _model.LanguageModel;
        fluency.Score(fluency.StartState, _model.TargetVocabulary.FindAll(before.Select(token => token.Word)), out int state);
        IEnumerable<(string Word, float Score)> drafted = expected.Take(Reach)
            .Select((token, skipped) => (token.Word, 1 + (Skip * skipped)));
        IEnumerable<(string Word, float Score)> suggested = open.Take(Reach)
            .SelectMany((position, skipped) => Suggested(position).Select(one => (one.Word, one.Score + (Skip * skipped))));
        return drafted.Concat(suggested).Concat(Known(begun))
            .Where(candidate => candidate.Word.StartsWith(begun, StringComparison.Ordinal))
            .DefaultIfEmpty((Word: begun, Score: 0))
            .MaxBy(candidate => candidate.Score + Fluency(candidate.Word))
            .Word;

        float Fluency(string word) => FluencyWeight * MathF.Log(10) * fluency.Score(state, _model.TargetVocabulary.Find(word), out _);
    }

    private IEnumerable<(string Word, float Score)> Suggested(int position)
    {
        TranslationMemory memory = session.Memory;
        string word = source.Words[position].Word;
        int[] id = [memory.SourceWords.Find(word)];
        return PhraseDictionary.Translations(id, knowledge, memory)
            .SelectMany(entry => entry.Target.Select(target => (memory.TargetWords[target], MathF.Log(entry.Probability))))
            .Concat(terms.Where(term => term.Start <= position && position < term.End)
                .SelectMany(term => term.Translations.SelectMany(_model.Text.Target.Words)).Select(target => (target, 1f)))
            .Append((word, Copy));
    }

    private IEnumerable<(string Word, float Score)> Known(string begun) =>
        Enumerable.Range(Vocabulary.FirstWord, _model.TargetVocabulary.Count - Vocabulary.FirstWord)
            .Where(id => _model.TargetVocabulary.Spelling(id).StartsWith(begun))
            .Select(id => (_model.TargetVocabulary[id], Unprompted));
}
