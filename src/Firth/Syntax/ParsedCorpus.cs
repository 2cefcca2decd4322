using Firth.Formats;
using Firth.Infrastructure;
using Firth.Input;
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
    public static ParsedCorpus Read(IEnumerable<string> paths, InputOptions? options = null) =>
        From(ConlluReader.ReadTrees(paths, options));

    /// <summary>
    /// Parses one sentence for each line, empty lines included. The parser sees the text's case, and <see cref="Words"/> is
    /// just what <see cref="Tokenizer.ToCorpus(IEnumerable{string}, Job, Vocabulary?)"/> gives.
    /// </summary>
    public static ParsedCorpus Parse(Parser parser, IEnumerable<string> lines, Tokenizer tokenizer, Job job)
    {
        string[] texts = [.. lines];
        return Parse(parser, tokenizer.ToCorpus(texts, job), job, line => ParserInput.FromText(texts[line], tokenizer));
    }

    /// <summary>Parses a corpus, which becomes <see cref="Words"/>. Its case is lost, so this is a little less accurate.</summary>
    public static ParsedCorpus Parse(Parser parser, Corpus words, Job job) =>
        Parse(parser, words, job, sentence => new([.. words.Vocabulary.Spell(words[sentence]).Select(word => new ConlluWord(word))]));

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

    private static ParsedCorpus Parse(Parser parser, Corpus words, Job job, Func<int, ConlluSentence> sentenceAt)
    {
        IEnumerable<ConlluSentence> sentences = Enumerable.Range(0, words.Count).Select(sentence =>
        {
            if (sentence % 1024 == 0)
                job.Report("Parsing", (double)sentence / words.Count);
            return sentenceAt(sentence);
        });
        return From(parser.Annotate(sentences, job)) with { Words = words };
    }

    private static string Fold(string word) => Nfc.Of(word).ToLowerInvariant();
}
