using Firth.Formats;
using Firth.Storage;
using Firth.Text;

namespace Firth.Syntax;

/// <summary>
/// Parsed sentences as flat arrays. Every layer has the same shape, so <c>Tags[s][i]</c> is the tag of <c>Words[s][i]</c>,
/// and one index serves all the layers' <c>Items</c>.
/// </summary>
/// <param name="Words">The words, in lower case.</param>
/// <param name="Lemmas">Their lemmas, in lower case. A word without a lemma is its own.</param>
/// <param name="Tags">Universal tags (UPOS).</param>
/// <param name="LanguageTags">The treebank's own tags (XPOS), or "_".</param>
/// <param name="Heads">Each head's position in its sentence, from 0, or <see cref="Root"/>.</param>
/// <param name="Relations">Each word's relation to its head.</param>
internal sealed record ParsedCorpus(Corpus Words, Corpus Lemmas, Corpus Tags, Corpus LanguageTags, Jagged<int> Heads, Corpus Relations)
{
    public const int Root = -1;

    public int Count => Words.Count;

    /// <summary>Reads CoNLL-U files. Multiword tokens give their words, and empty nodes are left out.</summary>
    public static ParsedCorpus Read(IEnumerable<string> paths, InputOptions? options = null) => From(ConlluReader.ReadTrees(paths, options));

    public static ParsedCorpus From(IEnumerable<ConlluSentence> sentences)
    {
        Corpus.Builder words = new(), lemmas = new(), tags = new(), languageTags = new(), relations = new();
        var heads = new Jagged<int>.Builder();
        foreach (ConlluSentence sentence in sentences)
        {
            words.Add(sentence.Words.Select(word => Fold(word.Form)));
            lemmas.Add(sentence.Words.Select(word => Fold(word.Lemma == ConlluWord.Absent ? word.Form : word.Lemma)));
            tags.Add(sentence.Words.Select(word => word.Tag));
            languageTags.Add(sentence.Words.Select(word => word.LanguageTag));
            heads.Add([.. sentence.Words.Select(word => Math.Max(word.Head - 1, Root))]);
            relations.Add(sentence.Words.Select(word => word.Relation));
        }

        return new(words.Build(), lemmas.Build(), tags.Build(), languageTags.Build(), heads.Build(), relations.Build());
    }

    public ParsedCorpus Subset(IReadOnlyList<int> sentences) => new(
        Words.Subset(sentences), Lemmas.Subset(sentences), Tags.Subset(sentences), LanguageTags.Subset(sentences),
        Heads.Subset(sentences), Relations.Subset(sentences));

    private static string Fold(string word) => word.Normalize().ToLowerInvariant();
}
