using Firth.LanguageModels;
using Firth.Text;

namespace Firth.Engine.Assisting;

/// <summary>
/// Finds how far a user's words have come through the model's draft: to the end of the words that are closest to them by edit
/// distance. That cannot tell whether a last word which the draft lacks replaces the draft's next ("fry the shallot") or comes
/// before it ("fry the red"), and a wrong guess loses a word of the source. So the language model breaks ties.
/// </summary>
internal static class DraftRemainder
{
    // How many of the draft's words are tried after the typed ones.
    private const int Lookahead = 2;

    // Where the language model has no opinion, as of a word that it lacks, the word is taken for a replacement.
    private const float BonusPerWordPassed = 0.01f;

    /// <summary>The words of <paramref name="drafted"/> that are still to come.</summary>
    public static Token[] After(Token[] typed, Token[] drafted, Model model)
    {
        Vocabulary words = model.Contents.TargetVocabulary;
        NgramModel fluency = model.Contents.LanguageModel;
        fluency.Score(fluency.StartState, words.FindAll(typed.Select(token => token.Word)), out int state);
        int[] ahead = [.. drafted.Select(token => words.Find(token.Word)), Vocabulary.SentenceEnd];

        int[] distances = DistancesToPrefixes(typed, drafted);
        int least = distances.Min();
        IEnumerable<int> closest = Enumerable.Range(0, distances.Length).Where(end => distances[end] == least);
        return drafted[closest.MaxBy(end => (!SwallowsContent(end), Fit(end) + (BonusPerWordPassed * end)))..];

        // How much likelier the typed words make those that would follow them.
        float Fit(int end)
        {
            ReadOnlySpan<int> next = ahead.AsSpan(end, Math.Min(Lookahead, ahead.Length - end));
            return fluency.Score(state, next, out _) - fluency.Score(fluency.EmptyState, next, out _);
        }

        bool SwallowsContent(int end) => end > 0 && typed is [.., var last] && !IsContent(last) && IsContent(drafted[end - 1]);

        bool IsContent(Token token) => token.Kind != TokenKind.Punctuation && model.Knowledge.IsContent(words.Find(token.Word));
    }

    /// <summary>The edit distance from the typed words to the draft's first 0, 1, 2 and so on.</summary>
    private static int[] DistancesToPrefixes(Token[] typed, Token[] drafted)
    {
        int[] distances = [.. Enumerable.Range(0, drafted.Length + 1)];
        foreach (Token token in typed)
        {
            int diagonal = distances[0]++;
            for (int end = 1; end < distances.Length; end++)
            {
                int replaced = diagonal + (token.Word == drafted[end - 1].Word ? 0 : 1);
                (diagonal, distances[end]) = (distances[end], Math.Min(replaced, 1 + Math.Min(distances[end], distances[end - 1])));
            }
        }

        return distances;
    }
}
