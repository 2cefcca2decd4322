using Firth.Decoding;
using Firth.Infrastructure;
using Firth.Methods.Published.RuleSimilarity;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Rules.Extraction;
using Firth.Rules.Training;
using Firth.Storage;
using Firth.Text;

namespace Firth.Benchmarks.Papers.Chen;

/// <summary>A hierarchical table, cut to the rules that can bear on the test bed's sentences, and each rule's sense scores.</summary>
internal sealed class ScoredRules(Testbed bed, string name, HierarchicalSettings settings, SimilarityMeasure[] measures)
{
    // With its singletons, the table of the whole corpus would take gigabytes.
    private const int TrainingPairs = 50_000;

    public RuleTable Table => field ??= RuleTable.Read(File, "rules");

    public Contender Baseline => field ??= new(name, () => bed.Bare with
    {
        Rules = Table,
        Settings = bed.Bare.Settings with { Decoder = DecoderKind.Hierarchical },
    });

    private Container File => field ??= bed.Keep(name, Train);

    public float[] this[SimilarityMeasure measure] => File.Get<float>(SenseSettings.NameOf(measure)).Span.ToArray();

    /// <summary>The baseline with some sense features, and the null-context feature as in all the paper's systems.</summary>
    /// <remarks>One order shuffles every column, so each rule gets all the scores of one other.</remarks>
    public Contender With(string system, SimilarityMeasure[] features, bool isShuffled = false) =>
        Baseline.Changed(system, model => model with
        {
            Rules = Table.WithFeatures([.. features.Append(SimilarityMeasure.NoContext)
                .Select(feature => (SenseSettings.NameOf(feature), isShuffled ? this[feature].Shuffled() : this[feature]))]),
        });

    /// <summary>For each rule, 1 if it can be extracted from one of the pairs, and otherwise 0.</summary>
    public float[] AttestedIn(IEnumerable<SentencePair> pairs)
    {
        float[] attested = new float[Table.Count];
        int[] symbols = new int[RuleTable.MaxSideLength];
        (var index, RuleExtractor extractor) = (new RuleIndex(Table), settings.CreateExtractor());
        foreach ((string[] source, string[] reference, Link[] links) in bed.Link(pairs))
        {
            int[] words = bed.Default.SourceVocabulary.FindAll(source), targets = bed.Default.TargetVocabulary.FindAll(reference);
            foreach (RuleSpan span in extractor.Extract(words.Length, targets.Length, links))
            {
                int rule = index.Find(Hash.Of(span.Source.Spell(words, symbols)), Hash.Of(span.Target.Spell(targets, symbols)));
                if (rule >= 0)
                    attested[rule] = 1;
            }
        }

        return attested;
    }

    private Action<ContainerWriter> Train()
    {
        IEnumerable<int> first = Enumerable.Range(0, TrainingPairs);
        var corpus = new AlignedCorpus(bed.Corpus.Source.Subset(first), bed.Corpus.Target.Subset(first), bed.Corpus.Links.Subset(first));
        RuleTable whole = RuleTrainer.Train(corpus, settings, bed.Job);
        bool[] isUsable = FindUsable(whole, bed.Default);
        RuleTable rules = whole.Where((_, rule) => isUsable[rule]);
        SenseScores scores =
            SenseSimilarity.Score(rules, corpus, settings, new() { Features = measures, RuleCount = whole.Count }, bed.Job);
        Console.Error.WriteLine($"{name}: {whole.Count:N0} rules, of which {rules.Count:N0} can be used.");
        return file =>
        {
            rules.Write(file, "rules");
            foreach (SimilarityMeasure measure in measures)
                file.Add<float>(SenseSettings.NameOf(measure), scores[measure].AsSpan());
        };
    }

    private bool[] FindUsable(RuleTable table, ModelContents model)
    {
        bool[] usable = new bool[table.Count];
        foreach (int[] words in bed.Set.AllButTraining.Select(pair => model.SourceVocabulary.FindAll(Testbed.Words(pair.Source))))
        {
            for (int start = 0; start < words.Length; start++)
                Mark(RuleTable.Root, words.AsSpan(start, Math.Min(words.Length - start, model.Settings.Limits.RuleSpan)));
        }

        return usable;

        void Mark(int node, ReadOnlySpan<int> rest)
        {
            if (node < 0)
                return;
            (int first, int count) = table.RulesAt(node);
            usable.AsSpan(first, count).Fill(true);
            if (!rest.IsEmpty)
                Mark(table.Child(node, rest[0]), rest[1..]);
            for (int gap = table.Child(node, Symbol.Gap), length = 1; gap >= 0 && length <= rest.Length; length++)
                Mark(gap, rest[length..]);
        }
    }
}
