using Firth.Alignment;
using Firth.Formats;
using Firth.Input;
using Firth.Lexicons;
using Firth.Lexicons.Ranking;
using Firth.Rules;
using Firth.Rules.Extraction;
using Firth.Rules.Training;
using Firth.Text;

namespace Firth.Benchmarks.Induction;

internal sealed class GareraBenchmark() : InductionBenchmark("garera", "Tables 3 and 5 of Garera, Callison-Burch and Yarowsky (2009).")
{
    private const int Words = 1000, SeedWords = 5000;

    protected override void Run()
    {
        MonolingualText spanish = Parsed(SpanishFile);
        MonolingualText[] english = [Parsed(SameLinesFile), Parsed(DisjointFile)];
        Quiz nouns = Nouns(TextFile.ReadLines(Data("lexicons/induction.candidates.txt")));

        var table = new Table("nouns", "same lines", "disjoint");
        InductionTask[] tasks = Array.ConvertAll(english, text => nouns.Pose(spanish, text, Quietly));
        foreach (InductionMethod method in Enum.GetValues<InductionMethod>().Where(method => method != InductionMethod.Combined))
            table.Row([$"{method}", .. tasks.Select(task => Mark(nouns, task, method))]);
        table.Row("phrase table", nouns.Mark(FromPhraseTable(nouns)), "");

        table = new("all words", "same lines", "disjoint");
        (Quiz Quiz, InductionTask Task)[] all = [.. english.Select(text => AllWords(spanish, text))
            .Zip(english, (quiz, text) => (quiz, quiz.Pose(spanish, text, Quietly)))];
        InductionMethod[] methods = [InductionMethod.DependencyPositional, InductionMethod.TagFiltered, InductionMethod.TagWeighted];
        foreach (InductionMethod method in methods)
            table.Row([$"{method}", .. all.Select(run => Mark(run.Quiz, run.Task, method))]);

        // Classes induced in each language on its own are two tag sets with nothing in common.
        foreach (InductionMethod method in methods.Except([InductionMethod.TagFiltered]))
            table.Row([$"{method}, not parsed", .. all.Select(run => Mark(run.Quiz, WithoutTrees(run.Task), method))]);

        static InductionTask WithoutTrees(InductionTask task) =>
            task with { Source = new(task.Source.Words), Target = new(task.Target.Words) };
    }

    private string Mark(Quiz quiz, InductionTask task, InductionMethod method) =>
        quiz.Mark(task, LexiconInducer.Run(task, method, Evidence.All, Quietly).Translations);

    /// <summary>
    /// The most frequent words with a translation among the most frequent English words. The next most frequent are the
    /// seeds.
    /// </summary>
    private Quiz AllWords(MonolingualText spanish, MonolingualText english)
    {
        DictionaryEntry[] entries = Lexicon("muse.es-en.tsv.gz");
        ILookup<string, string> dictionary = ByWord(entries);
        HashSet<string> candidates = [.. Frequent(english, Words)];
        string[] listed = [.. Frequent(spanish, int.MaxValue).Where(dictionary.Contains)];
        HashSet<string> asked = [.. listed.Where(word => dictionary[word].Any(candidates.Contains)).Take(Words)];
        HashSet<string> seeds = [.. listed.Except(asked).Take(SeedWords)];
        ILookup<string, string> answers = ByWord(entries.Where(entry => asked.Contains(entry.Source)));
        return new(answers, entries.Where(entry => seeds.Contains(entry.Source)), candidates);
    }

    /// <summary>Each word's one-word rules among the candidates, by the product of the probabilities in both directions.</summary>
    private IEnumerable<(string, IEnumerable<string>)> FromPhraseTable(Quiz quiz)
    {
        var pairs = new ParallelCorpus(Plain(SpanishFile).Words, Plain(SameLinesFile).Words);
        var aligned = new AlignedCorpus(pairs.Source, pairs.Target, AlignmentModels.Train(pairs, AlignmentSettings.Default, Job).Links);
        RuleTable rules = RuleTrainer.Train(aligned, new PhraseSettings { MaxSourceLength = 1 }, Job);
        List<string> names = [.. rules.FeatureNames];
        HashSet<string> candidates = [.. quiz.Candidates];
        foreach (string word in quiz.Answers.Select(answers => answers.Key))
        {
            (int first, int count) = rules.RulesFor([pairs.Source.Vocabulary.Find(word)]);
            yield return (word, Enumerable.Range(first, count).Where(rule => rules.Target(rule).Length == 1).OrderByDescending(Score)
                .Select(rule => pairs.Target.Vocabulary[rules.Target(rule)[0]]).Where(candidates.Contains));
        }

        float Score(int rule)
        {
            float[] features = new float[names.Count];
            rules.GetFeatures(rule, features);
            return features[names.IndexOf(RuleFeatures.TargetGivenSource)] + features[names.IndexOf(RuleFeatures.SourceGivenTarget)];
        }
    }
}
