using Firth.Contexts;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Text;

namespace Firth.Lexicons;

/// <summary>
/// Each word's parts of speech: the treebank's own tags where most of a parsed text has them, else its universal tags,
/// and induced word classes for a text that is not parsed.
/// </summary>
/// <param name="Shares">For each word id, p(tag | word).</param>
internal sealed record WordTags(ContextVectors Shares)
{
    private const int ClassCount = 40;

    /// <summary>Each word id's commonest tag.</summary>
    public int[] Likeliest { get; } = [.. Enumerable.Range(0, Shares.Count).Select(word => Shares[word].HeaviestId())];

    public static WordTags Of(MonolingualText text, Job job)
    {
        if (text.Parse is not { } parse)
        {
            var classes = WordClasses.Induce(text.Words, ClassCount, job with { Progress = null });
            return new(ContextVectors.Build(text.Vocabulary.Count, classes.Count, job, (word, tags) => tags.Add(classes[word])));
        }

        int untagged = parse.LanguageTags.CountWords()[parse.LanguageTags.Vocabulary.Find(ConlluWord.Absent)];
        Corpus layer = untagged < parse.Words.TokenCount / 10.0 ? parse.LanguageTags : parse.Tags;
        return new(text.Concordance
            .Count(layer.Vocabulary.Count, job, (at, tags) => tags.Add(layer[at.Sentence][at.Position]))
            .ToDistributions(job));
    }

    /// <summary>
    /// Learns p(target tag | source tag) from a dictionary, with each word's tags as soft counts (Garera and others,
    /// 6.1). As printed, a word with several translations counts once below the line and for each of them above it.
    /// </summary>
    public ContextVectors MapTo(WordTags target, ContextVectors dictionary, Job job)
    {
        ContextVectors translatedTags = dictionary.Project(target.Shares, job);
        ContextVectors wordsByTag = Shares.Reweight((word, tag) => dictionary[word].IsEmpty ? 0 : tag.Weight, job).Transpose();
        return wordsByTag.ToDistributions(job).Project(translatedTags, job);
    }
}
