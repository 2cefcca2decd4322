using Firth.Distribution;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Methods.Common;

/// <summary>Where a training run's stages are kept, if anywhere, and the cluster that shares them out, if any.</summary>
internal readonly record struct Stages(WorkFolder? Folder, Cluster? Cluster)
{
    // Less text than this trains in a few minutes, which is not worth the disk.
    private const int LongTrainingWords = 5_000_000;

    // What training takes for each target word when every finished stage stays on the heap.
    private const long BytesPerWord = 500;

    public static Stages Open(TrainingOptions options, int words, Job job)
    {
        bool isLong = options.Effort == Effort.Thorough || words >= LongTrainingWords || words * BytesPerWord > options.MemoryBudget;
        if ((options.WorkFolder ?? (isLong ? options.WorkFolderIfLong : null)) is not { } path)
            return default;
        var folder = new WorkFolder(path, job);
        job.Note($"Finished stages are kept in {path}. If training is stopped, the same command resumes it.");
        return new(folder, options.Scheduler is { } scheduler ? new(folder, scheduler, options.Shards) : null);
    }

    /// <inheritdoc cref="WorkFolder.For"/>
    public Stages For(string name, Action<ContainerWriter> inputs) => this with { Folder = Folder?.For(name, inputs) };

    /// <inheritdoc cref="WorkFolder.Stage"/>
    public T Run<T>(string name, Func<T> run, Action<ContainerWriter, T> write, Func<Container, T> read) =>
        Folder is null ? run() : Folder.Stage(name, run, write, read);
}
