using Firth.Alignment;
using Firth.Alignment.Joint;
using Firth.Distribution;
using Firth.Infrastructure;
using Firth.LanguageModels.Counting;
using Firth.Rules.Training;
using Firth.Training;

namespace Firth.Cli.Distributing;

/// <summary>Where a cluster's task starts: every stage that can be shared out, by its kind.</summary>
internal static class Tasks
{
    public static void Run(string folder, int index, Job job) => ClusterTask.Run(folder, index, task => Find(task.Kind)(task), job);

    private static Action<ClusterTask> Find(string kind) => kind switch
    {
        Pass.TaskKind => Pass.RunTask,
        LinkingTask.Kind => LinkingTask.Run,
        RuleCounts.TaskKind => RuleCounts.RunTask,
        NgramCounts.TaskKind => NgramCounts.RunTask,
        TuningDecoder.TaskKind => TuningDecoder.RunTask,
        TranslationTask.Kind => TranslationTask.Run,
        _ => throw new InputException($"This Firth has no task '{kind}'. Install the same Firth on every node."),
    };
}
