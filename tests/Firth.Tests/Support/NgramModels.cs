using Firth.LanguageModels;
using Firth.Text;

namespace Firth.Tests.Support;

internal static class NgramModels
{
    /// <summary>The log10 probability of a whole sentence, its end included, a word at a time.</summary>
    public static float ScoreSentence(this NgramModel model, ReadOnlySpan<int> words) =>
        model.Score(model.StartState, words, out int state) + model.Score(state, Vocabulary.SentenceEnd, out _);
}
