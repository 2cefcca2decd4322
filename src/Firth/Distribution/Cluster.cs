using System.Globalization;
using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Distribution;

/// <summary>Runs tasks somewhere that shares the work folder. Each one must end up in <see cref="ClusterTask.Run"/>.</summary>
internal interface IScheduler
{
    /// <summary>Returns once every task has ended, well or not.</summary>
    void Run(string folder, IReadOnlyList<int> tasks, Job job);
}

/// <summary>
/// Runs a stage as an array of tasks. All read one input file and each writes one output file, so a task is done exactly when
/// its file exists, and one that was killed is simply run again.
/// </summary>
internal sealed class Cluster(WorkFolder work, IScheduler scheduler, int shards)
{
    private const int Attempts = 3;

    public WorkFolder Work => work;

    /// <summary>Each task's output, in the order of the tasks.</summary>
    /// <param name="kind">Which code the tasks run.</param>
    /// <param name="input">Writes all that they need.</param>
    /// <param name="job">Progress and cancellation.</param>
    public Container[] Run(string kind, Action<ContainerWriter> input, Job job)
    {
        WorkFolder stage = work.For(kind, WriteInput);
        var outputs = new Container?[shards];
        for (int attempt = 0; ; attempt++)
        {
            for (int task = 0; task < shards; task++)
                outputs[task] ??= stage.TryOpen(ClusterTask.OutputName(task));
            int[] missing = [.. Enumerable.Range(0, shards).Where(task => outputs[task] is null)];
            if (missing is [])
                return outputs!;
            if (attempt == Attempts)
                throw new IOException($"Task {missing[0]} of '{kind}' failed {Attempts} times. Its log is in {stage.Path}.");
            if (attempt > 0)
                job.Note($"Running these tasks of '{kind}' again, since they did not finish: {string.Join(", ", missing)}.");
            stage.Share(ClusterTask.InputName, WriteInput);
            scheduler.Run(stage.Path, missing, job);
        }

        void WriteInput(ContainerWriter file)
        {
            file.Add<char>("task/kind", kind);
            file.Add<int>("task/count", [shards]);
            input(file);
        }
    }
}

/// <summary>One task of a <see cref="Cluster"/>'s stage, as the process that runs it sees it.</summary>
internal sealed record ClusterTask(Container Input, ContainerWriter Output, int Index, int Count, Job Job)
{
    public const string InputName = "input";

    public string Kind => new(Input.Get<char>("task/kind").Span);

    public static string OutputName(int task) => string.Create(CultureInfo.InvariantCulture, $"output-{task}");

    public static void Run(string folder, int index, Action<ClusterTask> body, Job job)
    {
        using var input = Container.Open(Path.Combine(folder, InputName), ContainerKind.Checkpoint);
        int count = input.Get<int>("task/count")[0];
        if (index < 0 || index >= count)
            throw InputException.In(folder, $"this stage has the tasks 0 to {count - 1}, and no task {index}.");
        ContainerWriter.Write(
            Path.Combine(folder, OutputName(index)), ContainerKind.Checkpoint, output => body(new(input, output, index, count, job)));
    }

    /// <summary>This task's share of some items. The shares follow each other, in the order of the tasks.</summary>
    public int[] ShareOf(int items)
    {
        int first = (int)((long)items * Index / Count), end = (int)((long)items * (Index + 1) / Count);
        return [.. Enumerable.Range(first, end - first)];
    }
}
