using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Lexicons;
using Firth.Lexicons.Ranking;
using Firth.Text;

namespace Firth.Alignment.Monolingual;

/// <summary>Wang and Zhou's q(c | e), equation 5, for the words of a parallel corpus, from untranslated text.</summary>
internal sealed class CrossSimilarity
{
    // Shared out among all words, q would be nearly flat. The paper's table 5 shows that it too kept only the best few.
    private const int Kept = 20;

    // A word with one or two triples is very like any other that has them.
    private const int LeastCount = 5;

    private readonly Side _source, _target;
    private readonly ContextVectors _dictionary;
    private readonly Job _job;

    public CrossSimilarity(
        ParallelCorpus corpus, SeedDictionary dictionary, LanguageResources source, LanguageResources target, Job job,
        bool mapsRelations = true)
    {
        (_source, _target) = (Side.Of(corpus.Source, source, mapsRelations, job), Side.Of(corpus.Target, target, mapsRelations, job));
        _job = job;
        _dictionary = dictionary.Match(_source.Text, _target.Text, job);
    }

    /// <summary>For each source word id of the corpus, a distribution over its target word ids. It is empty for a rare word.</summary>
    public ContextVectors TargetGivenSource() => Distributions(_source, _target, _dictionary, _job);

    public ContextVectors SourceGivenTarget() =>
        Distributions(_target, _source, _dictionary.Transpose(), _job with { Progress = null });

    private static ContextVectors Distributions(Side from, Side to, ContextVectors dictionary, Job job)
    {
        var task = new InductionTask(from.Text, to.Text, dictionary, from.Words(), to.Words(), Kept);
        Weighted[][] nearest = LexiconInducer.Run(task, InductionMethod.Triples, Evidence.None, job).Translations;
        Dictionary<int, Weighted[]> similar = task.Words.Zip(nearest).ToDictionary();
        ContextVectors betweenTexts = ContextVectors.Build(
            from.Text.Vocabulary.Count, to.Text.Vocabulary.Count, job, (word, row) => row.Add(similar.GetValueOrDefault(word)));
        return betweenTexts
            .Project(to.InText.Transpose(), job)
            .Subset(Enumerable.Range(0, from.InText.Count).Select(word => from.InText[word].HeaviestId()))
            .ToDistributions(job);
    }

    /// <param name="Text">The untranslated text, as lemmas if it is parsed.</param>
    /// <param name="InText">For each word id of the corpus, its one id in that text, unless it is rare there.</param>
    private sealed record Side(MonolingualText Text, ContextVectors InText)
    {
        public static Side Of(Corpus corpus, LanguageResources language, bool mapsRelations, Job job)
        {
            MonolingualText text = language.Text!.Parse is { } parse
                ? new(parse with { Words = parse.Lemmas, Relations = mapsRelations ? CommonRelations.Of(parse) : parse.Relations })
                : language.Text;
            string[][] headwords = language.Headwords(corpus.Vocabulary);
            return new(text, ContextVectors.Build(headwords.Length, text.Vocabulary.Count, job, (word, row) =>
            {
                foreach (int id in headwords[word].Select(text.Find).Where(id => text.Counts[id] >= LeastCount).Take(1))
                    row.Add(id);
            }));
        }

        public int[] Words() => [.. InText.ContextSums().Index().Where(word => word.Item > 0).Select(word => word.Index)];
    }
}
