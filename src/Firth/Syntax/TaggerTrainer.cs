using Firth.Infrastructure;

namespace Firth.Syntax;

/// <summary>
/// Trains a tagger, and tags the treebank by jackknifing: each part is tagged by a tagger that never saw it, so that the parser
/// learns from tags as faulty as those it will meet. For the same reason, a sentence's ambiguity classes come from the other parts.
/// </summary>
internal sealed class TaggerTrainer
{
    private const int NoFold = -1;
    private const int Folds = 8;
    private const int Passes = 12;
    private const int JackknifePasses = 3;
    private const int Margin = 40;
    private const int WeightsPerWord = 20;
    private const double DropoutShare = 0.2;

    private readonly Treebank _treebank;
    private readonly Job _job;
    private readonly TagSet _tags;
    private readonly TagPair[][] _answers;
    private readonly HashedTable[] _classesWithoutFold;

    private TaggerTrainer(Treebank treebank, Job job)
    {
        (_treebank, _job, _tags) = (treebank, job, TagSet.Of(treebank));
        _answers = [.. treebank.Examples.Select(example => Array.ConvertAll(example.Words, _tags.Find))];
        _classesWithoutFold = [.. Enumerable.Range(0, Folds).Select(AmbiguityClasses)];
    }

    /// <returns>The tagger, and the jackknifed tags of each of the treebank's examples.</returns>
    public static (Tagger Tagger, Tagging[][] Jackknifed) Train(Treebank treebank, Job job)
    {
        job.Report("Training the tagger");
        var trainer = new TaggerTrainer(treebank, job);
        var jackknifed = new Tagging[treebank.Examples.Count][];
        Tagger? tagger = null;
        job.For(1 + Folds, task =>
        {
            if (task == 0)
                tagger = trainer.Train(NoFold, Passes);
            else
                trainer.TagFold(task - 1, jackknifed);
        });
        return (tagger!, jackknifed);
    }

    private void TagFold(int fold, Tagging[][] jackknifed)
    {
        // A single sentence leaves nothing else to learn from.
        Tagger tagger = Train(_treebank.SentenceCount > 1 ? fold : NoFold, JackknifePasses);
        foreach (int example in Enumerable.Range(0, jackknifed.Length).Where(example => _treebank.FoldOf(example, Folds) == fold))
            jackknifed[example] = tagger.Tag(_treebank.Examples[example].Spellings);
    }

    private Tagger Train(int leftOut, int passes)
    {
        var perceptron = new Perceptron(_tags.ClassCount, _treebank.WordCount * WeightsPerWord);
        Tagger[] learners = Array.ConvertAll(_classesWithoutFold, classes => new Tagger(_tags, classes, perceptron.Current));
        var random = new SeededRandom(_job.Seed, stream: leftOut);
        foreach (int example in _treebank.Schedule(passes, _job))
        {
            int fold = _treebank.FoldOf(example, Folds);
            if (fold == leftOut)
                continue;
            learners[fold].Tag(
                _treebank.Examples[example].Spellings, Dropout.Draw(ref random, DropoutShare),
                (position, features, scores) => Teach(perceptron, features, scores, _answers[example][position]));
            perceptron.Tick();
        }

        return new(_tags, leftOut == NoFold ? AmbiguityClasses(NoFold) : _classesWithoutFold[leftOut], perceptron.Average());
    }

    private void Teach(Perceptron perceptron, ReadOnlySpan<uint> features, ReadOnlySpan<short> scores, TagPair answer)
    {
        int split = _tags.Universal.Count;
        perceptron.Teach(features, scores[..split], answer.Universal, Margin);
        if (answer.Language != TagPair.None)
            perceptron.Teach(features, scores[split.._tags.ClassCount], answer.Language, Margin, firstClass: split);
    }

    // A class is the sum of its tags' hashes. A tag that a word has less than one time in twenty is not counted.
    private HashedTable AmbiguityClasses(int leftOut)
    {
        Dictionary<(ulong Word, int Tag), int> counts = [];
        Dictionary<ulong, int> totals = [];
        foreach (int example in Enumerable.Range(0, _answers.Length).Where(example => _treebank.FoldOf(example, Folds) != leftOut))
        {
            foreach ((Spelling spelling, TagPair tag) in _treebank.Examples[example].Spellings.Zip(_answers[example]))
            {
                counts[(spelling.Word, tag.Universal)] = counts.GetValueOrDefault((spelling.Word, tag.Universal)) + 1;
                totals[spelling.Word] = totals.GetValueOrDefault(spelling.Word) + 1;
            }
        }

        Dictionary<ulong, uint> classes = [];
        foreach (((ulong word, int tag), _) in counts.Where(count => 20L * count.Value >= totals[count.Key.Word]))
            classes[word] = classes.GetValueOrDefault(word) + (uint)Hash.Mix((ulong)tag + 1);
        return HashedTable.From(classes);
    }
}
