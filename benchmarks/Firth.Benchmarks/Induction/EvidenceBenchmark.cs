using Firth.Contexts;
using Firth.Formats;
using Firth.Lexicons;
using Firth.Lexicons.Ranking;

namespace Firth.Benchmarks.Induction;

/// <summary>The words here are held out of the seed dictionary, so that designs can be chosen without the test nouns.</summary>
internal sealed class EvidenceBenchmark() : InductionBenchmark("induce-evidence", "What each kind of evidence adds to induction.")
{
    private static readonly (string Name, Evidence Evidence)[] Steps =
    [
        ("positive PMI, window of 2", Evidence.None),
        ("+ hubness", Evidence.Hubness),
        ("+ wide and positional windows", Evidence.MoreViews),
        ("+ frequency and burstiness", Evidence.Frequency),
        ("+ word-class agreement", Evidence.Tags),
        ("+ self-learning", Evidence.SelfLearning),
        ("+ spelling (the default)", Evidence.Spelling),
    ];

    protected override void Run()
    {
        (MonolingualText spanish, MonolingualText english) = (Plain(SpanishFile), Plain(DisjointFile));
        DictionaryEntry[] seeds = Lexicon("induction.seed.tsv");
        HashSet<string> candidates = [.. Frequent(english, 20_000)];
        HashSet<string> heldOut =
            [.. ByWord(seeds).Where((word, place) => place % 4 == 0 && word.Any(candidates.Contains)).Select(word => word.Key)];
        var quiz = new Quiz(ByWord(seeds.Where(entry => heldOut.Contains(entry.Source))), seeds, candidates);
        InductionTask task = quiz.Pose(spanish, english, Quietly);

        var table = new Table($"evidence, on {heldOut.Count:N0} words", "top 1 / top 10");
        (Evidence evidence, Weighted[][] results) = (Evidence.None, []);
        foreach ((string name, Evidence more) in Steps)
        {
            evidence |= more;
            results = SelfLearningInducer.Induce(task, evidence, Quietly).Translations;
            table.Row(name, quiz.Mark(task, results));
        }

        HashSet<string> few = [.. ByWord(seeds).Select(word => word.Key).Except(heldOut).Take(100)];
        InductionTask small = (quiz with { Seeds = seeds.Where(entry => few.Contains(entry.Source)) }).Pose(spanish, english, Quietly);
        Weighted[][] fromFew = SelfLearningInducer.Induce(small, evidence, Quietly).Translations;
        table.Row("the default, from 100 seed words", quiz.Mark(small, fromFew));
        Calibration(quiz, task, results);
    }

    private static void Calibration(Quiz quiz, InductionTask task, Weighted[][] results)
    {
        var table = new Table("confidence of the first translation", "words", "right");
        var bands = task.Words.Zip(results).Where(word => word.Second.Length > 0).GroupBy(
            word => Math.Min(3, (int)(word.Second[0].Weight * 4)),
            word => quiz.Answers[task.Source.Vocabulary[word.First]].Contains(task.Target.Vocabulary[word.Second[0].Id]));
        foreach (IGrouping<int, bool> band in bands.OrderBy(band => band.Key))
        {
            string range = $"{band.Key / 4.0:F2} to {(band.Key + 1) / 4.0:F2}";
            table.Row(range, $"{band.Count()}", $"{band.Average(right => right ? 100 : 0):F0}%");
        }
    }
}
