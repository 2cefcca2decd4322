using Firth.LanguageModels;
using Firth.Methods.ClassModel;
using Firth.Pipeline.Searching;
using Firth.Text;

namespace Firth.Assisting;

/// <summary>
/// Finds how far a user's words have come through the model's draft: to the end of the words that are closest to them by edit
/// distance. That cannot tell whether a last word which the draft lacks replaces the draft's next ("fry the shallot") or comes
/// before it ("fry the red"), and a wrong guess loses a word of the source. So a language model breaks ties: that of words or,
/// for a word that it lacks, that of classes, which goes by the word's ending.
/// </summary>
internal static class DraftRemainder
{
    // How many of the draft's words are tried after the typed ones.
    private const int Lookahead = 2;

    // Where a model has no clear opinion, the word is taken for a replacement. A guessed class must argue harder.
    private const float BonusPerWordPassed = 0.01f;
    private const float BonusAfterGuess = 0.5f;

    /// <summary>The words of <paramref name="drafted"/> that are still to come.</summary>
    public static Token[] After(Token[] typed, Token[] drafted, LiveModel model)
    {
        Vocabulary words = model.Contents.TargetVocabulary;
        ClassModelPart? classes = typed is [.., var newest] && words.Find(newest.Word) == Vocabulary.Unknown
            ? model.Contents.Part<ClassModelPart>()
            : null;
        (NgramModel fluency, float bonus) =
            classes is null ? (model.Contents.LanguageModel, BonusPerWordPassed) : (classes.Ngrams, BonusAfterGuess);
        fluency.Score(fluency.StartState, [.. typed.Select(SymbolOf)], out int state);
        int[] ahead = [.. drafted.Select(SymbolOf), Vocabulary.SentenceEnd];

        int[] distances = DistancesToPrefixes(typed, drafted);
        int least = distances.Min();
        IEnumerable<int> closest = Enumerable.Range(0, distances.Length).Where(end => distances[end] == least);
        int passed = closest.MaxBy(end => (!SwallowsContent(end), Fit(end) + (bonus * end)));
        return WithoutEarly(drafted, passed, typed, IsContent);

        int SymbolOf(Token token) => classes?.ClassOf(words.Find(token.Word), token.Word) ?? words.Find(token.Word);

        // How much likelier the typed words make those that would follow them.
        float Fit(int end)
        {
            ReadOnlySpan<int> next = ahead.AsSpan(end, Math.Min(Lookahead, ahead.Length - end));
            return fluency.Score(state, next, out _) - fluency.Score(fluency.EmptyState, next, out _);
        }

        bool SwallowsContent(int end) => end > 0 && typed is [.., var last] && !IsContent(last) && IsContent(drafted[end - 1]);

        bool IsContent(Token token) => token.Kind != TokenKind.Punctuation && model.Knowledge.IsContent(words.Find(token.Word));
    }

    /// <summary>The draft's rest, less each content word that was typed ahead of its place, and the typed words that led to it.</summary>
    private static Token[] WithoutEarly(Token[] drafted, int passed, Token[] typed, Func<Token, bool> isContent)
    {
        List<string> early = [.. typed.Where(isContent).Select(token => token.Word)];
        foreach (Token token in drafted[..passed])
            early.Remove(token.Word);

        List<Token> rest = [];
        foreach (Token token in drafted[passed..])
        {
            if (!early.Remove(token.Word))
            {
                rest.Add(token);
                continue;
            }

            int place = Array.FindLastIndex(typed, one => one.Word == token.Word);
            while (--place >= 0 && rest is [.., var last] && last.Word == typed[place].Word)
                rest.RemoveAt(rest.Count - 1);
        }

        return [.. rest];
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
