using Firth.Text;
using Firth.Text.Conventions;
using Firth.Text.Scanning;

namespace Firth.Methods.Names;

/// <summary>A word that has a capital inside sentences, and one that it is linked to and that has one too. All in lower case.</summary>
/// <param name="Source">The source word.</param>
/// <param name="Prefix">What stands before the target's capital.</param>
/// <param name="Stem">The rest of the target.</param>
internal sealed record LinkedName(string Source, string Prefix, string Stem)
{
    private const int Longest = 32;

    /// <summary>Each pair of words once, those with most links first.</summary>
    public static LinkedName[] FindAll(AlignedCorpus corpus, TextPipeline text)
    {
        (Vocabulary sources, Vocabulary targets) = (corpus.Source.Vocabulary, corpus.Target.Vocabulary);
        int[] sourceCapitals = Capitals(sources, text.Cases.Source), targetCapitals = Capitals(targets, text.Cases.Target);
        return
        [
            .. from pair in Enumerable.Range(0, corpus.Count)
               from link in corpus.Links[pair].ToArray()
               let words = (Source: corpus.Source[pair][link.Source], Target: corpus.Target[pair][link.Target])
               where sourceCapitals[words.Source] == 0 && targetCapitals[words.Target] >= 0
               group link by words into links
               orderby links.Count() descending
               let target = targets[links.Key.Target]
               let capital = targetCapitals[links.Key.Target]
               select new LinkedName(sources[links.Key.Source], target[..capital], target[capital..]),
        ];
    }

    /// <summary>For each word, the place of the one capital in its usual form, or -1.</summary>
    private static int[] Capitals(Vocabulary words, CaseModel cases) => [.. Enumerable.Range(0, words.Count).Select(word =>
        cases.Form("", words[word], "") is { Length: > 2 and <= Longest } form && form.Length == words.Spelling(word).Length
        && form.All(char.IsLetter) ? Casing.PlaceOfOnlyCapital(form) : -1)];
}
