using Firth.Engine;
using Firth.Memory;
using Firth.Pipeline.Core;

namespace Firth.Pipeline.Adapting;

/// <summary>
/// The translation that most of a document's drafts give each of its words, by stem. Words keep one sense throughout a text (Gale,
/// Church and Yarowsky 1992; Carpuat 2009), so a draft that has another is replaced by a rival that agrees, if that costs little.
/// </summary>
internal sealed class DocumentTerms
{
    /// <summary>How many rivals of a draft are looked at.</summary>
    public const int Choices = 20;

    // What agreeing is worth in score, for a word on which the other drafts are unanimous.
    private const float Bonus = 5;

    private readonly Dictionary<string, (string Stem, float Share)> _terms;

    public DocumentTerms(IEnumerable<Translation> drafts) => _terms = drafts.SelectMany(Uses).GroupBy(use => use.Word)
        .Where(uses => uses.Count() > 2)
        .Select(uses => (Word: uses.Key, Total: uses.Sum(use => use.Trust), Best: uses
            .AggregateBy(use => use.Translation[..Stem.Length], 0f, (sum, use) => sum + use.Trust).MaxBy(stem => stem.Value)))
        .Where(term => term.Best.Value > term.Total / 2)
        .ToDictionary(term => term.Word, term => (term.Best.Key, term.Best.Value / (term.Total + 1)));

    public bool Disagree(Translation draft) => !draft.IsExactMatch && Cost(draft) > 0;

    /// <summary>The best of an outcome and its alternatives, with so many of the others.</summary>
    public Outcome Choose(Outcome outcome, int alternatives)
    {
        Outcome[] all = [outcome with { Alternatives = [] }, .. outcome.Alternatives];
        Outcome best = all.Where(one => one.Evidence.Warnings.Count <= outcome.Evidence.Warnings.Count)
            .MaxBy(one => one.Evidence.Score - Cost(one.Evidence))!;
        return best with
        {
            Evidence = best.Evidence with { Matches = outcome.Evidence.Matches },
            Alternatives = [.. all.Where(other => !ReferenceEquals(other, best)).Take(alternatives)],
        };
    }

    /// <summary>Each long source word with the longest word that it is linked to. Short ones are seldom terms.</summary>
    private static IEnumerable<(string Word, string Translation, float Trust)> Uses(Translation draft) => draft.Links
        .GroupBy(link => link.Source, link => draft.TargetTokens[link.Target])
        .Select(links => (Word: Plain(draft.SourceTokens[links.Key].Text), Token: links.MaxBy(token => token.Text.Length)!))
        .Select(use => (use.Word, Translation: Plain(use.Token.Text), Trust: use.Token.Confidence))
        .Where(use => use.Word.Length >= Stem.Length && use.Translation.Length >= Stem.Length);

    private static string Plain(string word) => string.Concat(word.Where(sign => sign is not ('_' or '&'))).ToLowerInvariant();

    // The stem may stand anywhere, as at the end of a compound.
    private float Cost(Translation draft)
    {
        string text = Plain(draft.Text);
        return Bonus * draft.SourceTokens.Sum(token =>
            _terms.TryGetValue(Plain(token.Text), out var term) && !text.Contains(term.Stem, StringComparison.Ordinal) ? term.Share : 0);
    }
}
