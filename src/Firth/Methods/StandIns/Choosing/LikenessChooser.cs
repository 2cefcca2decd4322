using Firth.Methods.StandIns.Derivation;
using Firth.Rules;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.StandIns.Choosing;

/// <summary>
/// Chooses a stand-in without a model of the source language. The candidates look like the unknown word: numbers for a number,
/// names for a name, and otherwise the words that end as it does. The one that forms most phrases with its neighbours is taken.
/// </summary>
/// <param name="known">The known words.</param>
/// <param name="rules">The rules.</param>
/// <param name="numbers">The most frequent words with digits that are their own translation.</param>
/// <param name="names">The most frequent names that are.</param>
internal sealed class LikenessChooser(KnownWords known, RuleTable rules, FlatArray<int> numbers, FlatArray<int> names)
    : IStandInChooser
{
    private const int MostCopied = 300;
    private const int FewestAlike = 30;
    private const int MostTried = 400;
    private const float CountWeight = 0.1f;
    private const float SameShapeBonus = 10;

    public static LikenessChooser Collect(Deriver deriver, RuleTable rules)
    {
        KnownWords known = deriver.Known;
        (int Id, string Text)[] frequent = [.. known.All.ToArray()
            .Where(word => known.CountOf(word) > 1)
            .OrderByDescending(known.CountOf)
            .Select(word => (word, known.Source[word]))];
        (int Id, string Text)[] copied = Array.FindAll(frequent, word => known.BestOf(word.Id) == word.Text);
        return new(known, rules, Commonest(IsNumber), Commonest(IsName));

        bool IsName(string text) => text.All(char.IsLetter) && deriver.IsName(text, hasCapital: false);

        int[] Commonest(Func<string, bool> isOfKind) =>
            [.. copied.Where(word => isOfKind(word.Text)).Take(MostCopied).Select(word => word.Id)];
    }

    public static LikenessChooser Read(Container file, string name, KnownWords known, RuleTable rules) =>
        new(known, rules, file.Get<int>($"{name}/numbers"), file.Get<int>($"{name}/names"));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/numbers", numbers);
        file.Add($"{name}/names", names);
    }

    public int Choose(UnknownWord word, PhraseContext context)
    {
        // Symbols differ too much for one to stand in for another.
        if (!word.Spelling.Any(char.IsLetterOrDigit))
            return Vocabulary.Unknown;

        bool isNumber = IsNumber(word.Spelling);
        ReadOnlySpan<int> candidates = isNumber ? numbers.Span : word.IsName ? names.Span : EndingLike(word.Spelling);
        (int best, float bestScore) = (Vocabulary.Unknown, float.NegativeInfinity);
        for (int at = 0; at < candidates.Length; at += 1 + (candidates.Length / MostTried))
        {
            int candidate = candidates[at];
            float score = context.CountPhrases(candidate) + (CountWeight * MathF.Log(known.CountOf(candidate)))
                + (isNumber && HasSameShape(word.Spelling, known.Spelling(candidate)) ? SameShapeBonus : 0);
            if (score > bestScore && rules.GlossesOf(candidate).Length > 0)
                (best, bestScore) = (candidate, score);
        }

        return best;
    }

    private static bool IsNumber(string word) => word.Any(char.IsDigit);

    // Years, counts and decimals are used differently.
    private static bool HasSameShape(ReadOnlySpan<char> number, ReadOnlySpan<char> other)
    {
        bool isSame = number.Length == other.Length;
        for (int at = 0; isSame && at < number.Length; at++)
            isSame = number[at] == other[at] || (char.IsDigit(number[at]) && char.IsDigit(other[at]));
        return isSame;
    }

    /// <summary>The words with the longest ending that enough of them share, or else those with the same last letter.</summary>
    private ReadOnlySpan<int> EndingLike(string word)
    {
        ReadOnlySpan<int> alike = known.With(word.AsSpan()[^1..], Side.End);
        for (int length = 2; length < word.Length; length++)
        {
            ReadOnlySpan<int> fewer = known.With(word.AsSpan()[^length..], Side.End);
            if (fewer.Length < FewestAlike)
                break;
            alike = fewer;
        }

        return alike;
    }
}
