using Firth.Formats;
using Firth.Infrastructure;
using Firth.Input;
using Firth.Storage;
using Firth.Text;

namespace Firth.Syntax;

/// <summary>
/// Finds a lemma by a rule that replaces the end of the word and sets its case, such as "cut 3, add y" for "cities". A word
/// seen in training takes its most frequent rule. Any other takes the rule most common among the words that share its tag and
/// its longest known ending.
/// </summary>
/// <param name="rulesByKey">Ids in <paramref name="rules"/>.</param>
/// <param name="rules">Each is spelt as its <see cref="Casing"/>, the number of characters to cut, then the text to add.</param>
internal sealed class Lemmatizer(HashedTable rulesByKey, Vocabulary rules)
{
    private const int LongestEnding = 7;
    private const int WholeWord = -1;

    private enum Casing
    {
        Lower,
        AsWritten,
        Capitalised,
    }

    public static Lemmatizer Train(Treebank treebank, TagSet tags)
    {
        var rules = new Vocabulary.Builder();
        Dictionary<(ulong Key, int Rule), int> votes = [];
        IEnumerable<(string, string, TagPair)> entries = treebank.Examples.SelectMany(example => example.Words)
            .Where(word => word.Lemma != ConlluWord.Absent)
            .Select(word => (Nfc.Of(word.Form), Nfc.Of(word.Lemma), tags.Find(word)));
        foreach (((string form, string lemma, TagPair tag), int count) in entries.CountBy(entry => entry))
        {
            (string spelling, int cut) = RuleFor(form, lemma);
            int rule = rules.Add(spelling);
            string lower = form.ToLowerInvariant();
            foreach (ulong context in Contexts(form, tag))
            {
                Vote(KeyOf(lower, WholeWord, context), rule, count);

                // Each distinct word votes once for its endings, since unknown words behave as rare ones do.
                for (int length = cut; length <= Math.Min(LongestEnding, lower.Length - 1); length++)
                    Vote(KeyOf(lower, length, context), rule, 1);
            }
        }

        Dictionary<ulong, uint> winners = [];
        foreach (((ulong key, int rule), _) in votes.OrderByDescending(vote => vote.Value).ThenBy(vote => vote.Key.Rule))
            winners.TryAdd(key, (uint)rule);
        return new(HashedTable.From(winners), rules.Build());

        void Vote(ulong key, int rule, int count) => votes[(key, rule)] = votes.GetValueOrDefault((key, rule)) + count;
    }

    public static Lemmatizer Read(Container file, string name) =>
        new(HashedTable.Read(file, name), Vocabulary.Read(file, $"{name}/rules"));

    public void Write(ContainerWriter file, string name)
    {
        rulesByKey.Write(file, name);
        rules.Write(file, $"{name}/rules");
    }

    /// <summary>The word's lemma, or the word itself if no rule fits.</summary>
    public string Lemmatize(string word, TagPair tag)
    {
        string form = Nfc.Of(word), lower = form.ToLowerInvariant();
        ulong[] contexts = Contexts(form, tag);
        int rule = FindRule(lower, WholeWord, contexts);
        for (int length = Math.Min(LongestEnding, lower.Length - 1); rule == Vocabulary.Unknown && length >= 0; length--)
            rule = FindRule(lower, length, contexts);
        return rule == Vocabulary.Unknown ? form : Apply(rules.Spelling(rule), form, lower);
    }

    // What a rule is filed under besides the word's end, from the most telling to the least.
    private static ulong[] Contexts(string form, TagPair tag)
    {
        ulong universal = (tag with { Language = TagPair.None }).Key;
        ulong casing = form is [var first, ..] && char.IsUpper(first) ? 1ul : 0;
        return [Hash.Extend(tag.Key, (long)casing), Hash.Extend(universal, (long)casing + 2), Hash.Extend(universal, 4)];
    }

    private static ulong KeyOf(string lower, int ending, ulong context) =>
        Hash.Extend(Hash.Of(ending == WholeWord ? lower : lower.AsSpan(lower.Length - ending)) + context, ending);

    private static (string Spelling, int Cut) RuleFor(string form, string lemma)
    {
        string lower = lemma.ToLowerInvariant();
        int shared = form.ToLowerInvariant().AsSpan().CommonPrefixLength(lower), cut = form.Length - shared;
        Casing casing = lemma == lower ? Casing.Lower
            : lemma.AsSpan().StartsWith(form.AsSpan(0, shared)) ? Casing.AsWritten
            : Casing.Capitalised;
        return ($"{(char)casing}{(char)cut}{lemma[shared..]}", cut);
    }

    private static string Apply(ReadOnlySpan<char> rule, string form, string lower)
    {
        var casing = (Casing)rule[0];
        string lemma = string.Concat((casing == Casing.AsWritten ? form : lower).AsSpan(0, form.Length - rule[1]), rule[2..]);
        return casing == Casing.Capitalised ? char.ToUpperInvariant(lemma[0]) + lemma[1..] : lemma;
    }

    private int FindRule(string lower, int ending, ReadOnlySpan<ulong> contexts)
    {
        foreach (ulong context in contexts)
        {
            if (rulesByKey.Find(KeyOf(lower, ending, context)) is uint rule and not Vocabulary.Unknown)
                return (int)rule;
        }

        return Vocabulary.Unknown;
    }
}
