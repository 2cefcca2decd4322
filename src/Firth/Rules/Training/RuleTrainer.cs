using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Rules.Training;

/// <summary>
/// Learns a rule table in three stages, each made of independent tasks: count every shard of source sides, sum every bucket of
/// target sides, then score and sort every shard's rules. Shards follow the order of the table, so nothing is ever merged.
/// </summary>
internal static class RuleTrainer
{
    /// <summary>Scores are rounded to this many nats, far below the noise in any estimate.</summary>
    public const float ScoreStep = 1f / 32;

    /// <summary>Small enough that a shard's hash tables stay in the processor's cache.</summary>
    private const int RulesPerShard = 1 << 17;

    public static RuleTable Train(AlignedCorpus corpus, RuleSettings settings, Job job, WordTranslations? words = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(
            Math.Max(settings.MaxSourceLength, settings.MaxTargetLength + 2), RuleTable.MaxSideLength);

        // Of what the corpus leaves, an eighth holds runs and a third the counters; the rest is for the table as it grows.
        long corpusBytes = (8L * corpus.Source.TokenCount) + (12L * corpus.Target.TokenCount) + (8L * corpus.Links.Items.Length);
        long memory = Math.Max(settings.MemoryBudget - corpusBytes, settings.MemoryBudget / 4);
        using var store = new RunStore(memory / 8, settings.WorkFolder);
        (Run<CountedRule>[] runs, RuleScorer scorer) = Count(corpus, settings, words, store, memory / 3, job);
        return Score(corpus, settings, runs, scorer, store, job).Build();
    }

    // Each stage is a method of its own, so that its workspaces are garbage by the time the next one needs the room.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (Run<CountedRule>[] Runs, RuleScorer Scorer) Count(
        AlignedCorpus corpus, RuleSettings settings, WordTranslations? words, RunStore store, long memory, Job job)
    {
        Shard[] shards = Shard.Plan(corpus.Source, RulesPerShard / settings.RulesPerWord);
        var tallies = new Exchange<Tally>(store, (long)corpus.Source.TokenCount * settings.RulesPerWord);
        long tokensPerPass = Shard.TokensPerPass(shards, job.Threads, memory / settings.RulesPerWord / ShardCounter.BytesPerRule);
        var counted = new CountedShard[shards.Length];
        ConcurrentQueue<EdgeOrientations> edgesByThread = [];
        job.For(shards.Length, CreateCounter, (shard, counter) =>
        {
            job.Report("Extracting rules", (double)shard / shards.Length);
            counted[shard] = counter.Count(shards[shard], job.Cancellation);
        });

        edgesByThread.TryDequeue(out EdgeOrientations? edges);
        foreach (EdgeOrientations more in edgesByThread)
            edges!.Add(more);
        var targets = new TargetTotals(tallies, job);
        RuleCensus census = counted.Aggregate(default(RuleCensus), (sum, shard) => sum + shard.Census);
        Run<CountedRule>[] runs = [.. counted.Select(shard => shard.GapFirst), .. counted.Select(shard => shard.WordFirst)];
        return (
            Array.FindAll(runs, run => run.Count > 0),
            new(corpus, words ?? WordTranslations.Estimate(corpus), census, targets, edges, job));

        ShardCounter CreateCounter()
        {
            var counter = new ShardCounter(corpus, settings, store, tallies, tokensPerPass);
            if (counter.Edges is not null)
                edgesByThread.Enqueue(counter.Edges);
            return counter;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static RuleTable.SortedBuilder Score(
        AlignedCorpus corpus, RuleSettings settings, Run<CountedRule>[] runs, RuleScorer scorer, RunStore store, Job job)
    {
        var table = new RuleTable.SortedBuilder(settings.FeatureNames, settings.Reordering, ScoreStep);
        table.AddTargetText(corpus.Target.Sentences.Items.Span);

        // Runs are scored side by side and appended in turn. A failure is handed down the line, so that nobody waits for ever.
        TaskCompletionSource[] appended = [.. runs.Select(_ => new TaskCompletionSource())];
        job.For(runs.Length, () => new ScoredRun(corpus, settings, scorer, table.ScoreCount), (run, scored) =>
        {
            try
            {
                job.Report("Scoring rules", (double)run / runs.Length);
                scored.Fill(store, runs[run]);
                runs[run] = default;
                if (run > 0)
                    appended[run - 1].Task.WaitAsync(job.Cancellation).GetAwaiter().GetResult();
                scored.AppendTo(table);
                appended[run].SetResult();
            }
            catch (Exception error)
            {
                appended[run].SetException(error);
                throw;
            }
        });
        return table;
    }
}
