using Firth.Contexts;
using Firth.Methods.Published.SenseVectors;
using Firth.Methods.WordSenses;
using Firth.Neural.Classifiers;
using Firth.Rules;
using Firth.Text;

namespace Firth.Benchmarks.Papers.Apidianaki;

/// <summary>
/// How often a classifier's best target word is one that the source word is linked to, among the test words that have a choice in
/// the published lexicon.
/// </summary>
internal sealed class SenseAccuracy(Testbed bed, IWordPredictor published)
{
    private readonly (string[] Source, string[] Reference, Link[] Links)[] _test = bed.Link(bed.Set.Test);

    /// <summary>Scores for the words of a sentence, given as ids and as spellings.</summary>
    private delegate Func<int, IEnumerable<Weighted>> Classifier(int[] words, string[] spellings);

    public void Print(SenseClassifier trained, params (string Name, IWordPredictor Predictor)[] others)
    {
        var links = WordTranslations.Estimate(bed.Corpus);
        var table = new Table("classifier", "right", "words", "mean probability of its first choice");
        foreach ((string name, IWordPredictor predictor) in others.Prepend(("published", published)))
            Row(name, (words, _) => position => predictor.Predict(words, position));
        Row("most frequent translation", (words, _) => position => published.Predict(words, position)
            .Select(sense => sense with { Weight = links.Probabilities(words[position], sense.Id).TargetGivenSource }));
        Row("`wsd`", (words, spellings) => Read(trained, words, spellings));

        void Row(string name, Classifier classifier)
        {
            (bool IsRight, float Probability)[] answers = [.. Judge(classifier)];
            table.Row(
                name, $"{100.0 * answers.Count(answer => answer.IsRight) / answers.Length:F1}", $"{answers.Length:N0}",
                $"{answers.Average(answer => answer.Probability):F2}");
        }
    }

    // A word's probability is that of all the translations that hold it.
    private static Func<int, IEnumerable<Weighted>> Read(SenseClassifier classifier, int[] words, string[] spellings)
    {
        var predictor = new Predictor(classifier.Network);
        predictor.Read(words, spellings);
        return position => predictor
            .Predict(position, classifier.Inventory[words[position]], new float[Network.MostChoices]).ToArray()
            .SelectMany((share, choice) =>
                classifier.Inventory.Translation(words[position], choice).ToArray().Select(word => new Weighted(word, share)))
            .GroupBy(entry => entry.Id, (word, entries) => new Weighted(word, entries.Sum(entry => entry.Weight)));
    }

    private IEnumerable<(bool IsRight, float Probability)> Judge(Classifier classifier)
    {
        foreach ((string[] source, string[] reference, Link[] links) in _test)
        {
            int[] words = bed.Default.SourceVocabulary.FindAll(source), targets = bed.Default.TargetVocabulary.FindAll(reference);
            Func<int, IEnumerable<Weighted>> predict = classifier(words, source);
            foreach (IGrouping<int, int> linked in links.GroupBy(link => link.Source, link => targets[link.Target]))
            {
                if (published.Predict(words, linked.Key).Length < 2)
                    continue;
                Weighted best = predict(linked.Key).DefaultIfEmpty(new(-1, 0)).MaxBy(score => score.Weight);
                yield return (linked.Contains(best.Id), best.Weight);
            }
        }
    }
}
