using System.Collections.Concurrent;
using System.Text.Json.Serialization;
using Firth.Distribution;
using Firth.Infrastructure;
using Firth.Rules.Extraction;
using Firth.Storage;
using Firth.Text;

namespace Firth.Rules.Training;

/// <summary>
/// What extraction leaves: each shard's rules, their target sides' tallies, and the orientations at their edges. All are whole
/// numbers, so it makes no difference which thread or which task of a cluster counted a shard.
/// </summary>
internal sealed partial class RuleCounts
{
    public const string TaskKind = "count-rules";

    private const string Stage = "Extracting rules";

    /// <summary>Small enough that a shard's hash tables stay in the processor's cache.</summary>
    private const int RulesPerShard = 1 << 17;

    private readonly AlignedCorpus _corpus;
    private readonly RuleSettings _settings;
    private readonly RunStore _store;
    private readonly RuleShard[] _plan;

    public RuleCounts(AlignedCorpus corpus, RuleSettings settings, RunStore store)
    {
        (_corpus, _settings, _store) = (corpus, settings, store);
        _plan = RuleShard.Plan(corpus.Source, RulesPerShard / settings.RulesPerWord);
        Shards = new CountedShard[_plan.Length];
        Tallies = new(store, (long)corpus.Source.TokenCount * settings.RulesPerWord);
        Edges = settings.Reordering == Reordering.None ? null : new(corpus);
    }

    public CountedShard[] Shards { get; }

    public Exchange<Tally> Tallies { get; }

    public EdgeOrientations? Edges { get; }

    /// <summary>Room for runs. Of what the corpus leaves, they get an eighth and the counters a third; the rest is the table's.</summary>
    public static RunStore CreateStore(AlignedCorpus corpus, RuleSettings settings) =>
        new(Memory(corpus, settings) / 8, settings.WorkFolder);

    public static void RunTask(ClusterTask task)
    {
        AlignedCorpus corpus = AlignedCorpus.Read(task.Input, "corpus");
        RuleSettings settings = task.Input.Has("phrases")
            ? task.Input.GetJson("phrases", SettingsJson.Default.PhraseSettings)
            : task.Input.GetJson("hierarchical", SettingsJson.Default.HierarchicalSettings);
        using RunStore store = CreateStore(corpus, settings);
        var counts = new RuleCounts(corpus, settings, store);

        // The first shards hold the commonest words, so shards are dealt out in turn.
        int[] share = [.. Enumerable.Range(0, counts.Shards.Length).Where(shard => shard % task.Count == task.Index)];
        counts.Count(share, task.Job);
        counts.Write(task.Output, share);
    }

    public void Count(Job job) => Count([.. Enumerable.Range(0, _plan.Length)], job);

    public void Count(Cluster cluster, Job job)
    {
        job.Report(Stage);
        Container[] outputs = cluster.Run(TaskKind, file =>
        {
            _corpus.Write(file, "corpus");
            if (_settings is PhraseSettings phrases)
                file.AddJson("phrases", phrases, SettingsJson.Default.PhraseSettings);
            else
                file.AddJson("hierarchical", (HierarchicalSettings)_settings, SettingsJson.Default.HierarchicalSettings);
        }, job);
        foreach (Container output in outputs)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            Add(output);
            output.Dispose();
        }
    }

    private static long Memory(AlignedCorpus corpus, RuleSettings settings)
    {
        long corpusBytes = (8L * corpus.Source.TokenCount) + (12L * corpus.Target.TokenCount) + (8L * corpus.Links.Items.Length);
        return Math.Max(settings.MemoryBudget - corpusBytes, settings.MemoryBudget / 4);
    }

    private void Count(int[] shards, Job job)
    {
        long allowedTokens = Memory(_corpus, _settings) / 3 / _settings.RulesPerWord / ShardCounter.BytesPerRule;
        long tokensPerPass = RuleShard.TokensPerPass(_plan, job.Threads, allowedTokens);
        ConcurrentQueue<ShardCounter> counters = [];
        job.For(shards.Length, CreateCounter, (place, counter) =>
        {
            job.Report(Stage, (double)place / shards.Length);
            Shards[shards[place]] = counter.Count(_plan[shards[place]], job.Cancellation);
        });
        foreach (ShardCounter counter in counters)
            Edges?.Add(counter.Edges!);

        ShardCounter CreateCounter()
        {
            var counter = new ShardCounter(_corpus, _settings, _store, Tallies, tokensPerPass);
            counters.Enqueue(counter);
            return counter;
        }
    }

    private void Write(ContainerWriter file, int[] shards)
    {
        file.Add<int>("shards", shards.AsSpan());
        foreach (int shard in shards)
        {
            WriteRun($"{shard}/gap-first", Shards[shard].GapFirst);
            WriteRun($"{shard}/word-first", Shards[shard].WordFirst);
            file.Add<RuleCensus>($"{shard}/census", [Shards[shard].Census]);
        }

        var tallies = new Arena<Tally>();
        for (int bucket = 0; bucket < Tallies.Buckets; bucket++)
        {
            Tallies.Receive(bucket, tallies);
            file.Add<Tally>($"tallies/{bucket}", tallies.Span);
        }

        Edges?.Write(file, "edges");

        void WriteRun(string name, Run<CountedRule> run)
        {
            var rules = new CountedRule[run.Count];
            _store.Get(run, 0, rules.AsSpan());
            file.Add<CountedRule>(name, rules.AsSpan());
        }
    }

    private void Add(Container file)
    {
        foreach (int shard in file.Get<int>("shards").Span)
            Shards[shard] = new(ReadRun($"{shard}/gap-first"), ReadRun($"{shard}/word-first"), file.Get<RuleCensus>($"{shard}/census")[0]);

        var tallies = new Arena<Tally>();
        for (int bucket = 0; bucket < Tallies.Buckets; bucket++)
        {
            tallies.AddRange(file.Get<Tally>($"tallies/{bucket}").Span);
            Tallies.Send(tallies);
        }

        Edges?.Add(file, "edges");

        Run<CountedRule> ReadRun(string name) => _store.Put(file.Get<CountedRule>(name).Span);
    }

    [JsonSerializable(typeof(PhraseSettings))]
    [JsonSerializable(typeof(HierarchicalSettings))]
    private sealed partial class SettingsJson : JsonSerializerContext;
}
