using Firth.Contexts;
using Firth.Methods.Published.SenseVectors;
using Firth.Methods.WordSenses;
using Firth.Neural.Classifiers;
using Firth.Rules;
using Firth.Text;

namespace Firth.Benchmarks.Disambiguation;

/// <summary>
/// How often a classifier's best target word is one that the source word is linked to, in text that it has not seen. Where a
/// classifier says nothing, the most frequent translation answers for it.
/// </summary>
internal sealed class SenseAccuracy(Testbed bed)
{
    private readonly WordTranslations _links = WordTranslations.Estimate(bed.Data.Corpus);

    /// <summary>Scores for the words of a sentence, given as ids and as spellings.</summary>
    private delegate Func<int, IEnumerable<Weighted>> Classifier(int[] words, string[] spellings);

    public void Print(SenseClassifier trained, (string Name, VectorClassifier Classifier)[] published)
    {
        (string Name, Classifier Read)[] classifiers =
        [
            ("most frequent translation", (_, _) => _ => []),
            .. published.Select(entry =>
                (entry.Name, (Classifier)((words, _) => position => entry.Classifier.Predict(words, position)))),
            ("`wsd`", (words, spellings) => Read(trained, words, spellings)),
        ];
        var table = new Table("classifier", "words with a choice in the published lexicon", "all linked words");
        foreach ((string name, Classifier classifier) in classifiers)
        {
            (int Word, bool IsRight)[] answers = [.. Judge(classifier)];
            table.Row(name, Share(Array.FindAll(answers, answer => HasChoice(answer.Word))), Share(answers));
        }

        bool HasChoice(int word) => published[0].Classifier.Predict([word], 0).Length > 1;

        static string Share((int Word, bool IsRight)[] answers) =>
            $"{100.0 * answers.Count(answer => answer.IsRight) / answers.Length:F1} of {answers.Length:N0}";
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

    private IEnumerable<(int Word, bool IsRight)> Judge(Classifier classifier)
    {
        foreach ((string[] source, string[] reference, Link[] links) in bed.LinkedTest)
        {
            int[] words = bed.Model.SourceVocabulary.FindAll(source), targets = bed.Model.TargetVocabulary.FindAll(reference);
            Func<int, IEnumerable<Weighted>> predict = classifier(words, source);
            foreach (IGrouping<int, int> linked in links.GroupBy(link => link.Source, link => targets[link.Target]))
            {
                int word = words[linked.Key];
                Weighted[] scores = predict(linked.Key).ToArray() is [_, ..] predicted ? predicted : Frequencies(word);
                yield return (word, scores is not [] && linked.Contains(scores.MaxBy(score => score.Weight).Id));
            }
        }
    }

    private Weighted[] Frequencies(int word) =>
        [.. _links.Of(word).ToArray().Where(entry => entry.Target != WordTranslations.Nothing)
            .Select(entry => new Weighted(entry.Target, entry.Count))];
}
