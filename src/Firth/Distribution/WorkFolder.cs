using System.Collections.Concurrent;
using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Distribution;

/// <summary>
/// Keeps the results of finished stages as files, so that a run which is started again skips them. A file takes its name only
/// once it is whole. Results are handed back mapped, which also takes them off the heap, and are valid until disposal.
/// </summary>
internal sealed class WorkFolder : IDisposable
{
    private readonly ConcurrentBag<Container> _open;
    private readonly Job _job;

    public WorkFolder(string path, Job job)
        : this(path, job, [])
    {
    }

    private WorkFolder(string path, Job job, ConcurrentBag<Container> open)
    {
        if (File.Exists(path))
            throw InputException.In(path, "this is a file. Give a folder to keep work in.");
        (Path, _job, _open) = (Directory.CreateDirectory(path).FullName, job, open);
    }

    public string Path { get; }

    /// <summary>
    /// A folder inside this one for the stages that follow from some inputs. Other inputs, or another build, get another.
    /// </summary>
    public WorkFolder For(string name, Action<ContainerWriter> inputs)
    {
        ulong key = Hash.Extend(ContainerWriter.Fingerprint(inputs), (long)Hash.Of<Guid>([typeof(WorkFolder).Module.ModuleVersionId]));
        return new(System.IO.Path.Combine(Path, $"{name}-{key:x16}"), _job, _open);
    }

    /// <summary>The same folder, for results that are disposed sooner than this one's.</summary>
    public WorkFolder Borrow() => new(Path, _job);

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    /// <summary>Writes a file for other processes, unless an earlier run did, and gives its path.</summary>
    public string Share(string name, Action<ContainerWriter> write)
    {
        if (TryOpen(name) is null)
            ContainerWriter.Write(PathOf(name), ContainerKind.Checkpoint, write);
        return PathOf(name);
    }

    /// <summary>Opens a finished file. A damaged one is as good as none.</summary>
    public Container? TryOpen(string name)
    {
        if (!File.Exists(PathOf(name)))
            return null;
        try
        {
            var file = Container.Open(PathOf(name), ContainerKind.Checkpoint);
            _open.Add(file);
            return file;
        }
        catch (InputException)
        {
            _job.Warn($"{PathOf(name)} is damaged, so that work is done again.");
            File.Delete(PathOf(name));
            return null;
        }
    }

    /// <summary>Runs a stage, or takes its result from an earlier run.</summary>
    public T Stage<T>(string name, Func<T> run, Action<ContainerWriter, T> write, Func<Container, T> read)
    {
        if (TryOpen(name) is { } kept)
        {
            _job.Note($"Resuming with the finished stage '{name}'.");
            return read(kept);
        }

        ContainerWriter.Write(PathOf(name), ContainerKind.Checkpoint, file => write(file, run()));
        T result = read(TryOpen(name) ?? throw new IOException($"{PathOf(name)} could not be read back. Check the disk."));

        // The stage's workspaces and its result on the heap are garbage now, and the next stage needs the room.
        if (_job.CollectsGarbage)
            Garbage.Release();
        return result;
    }

    /// <summary>Closes the files of this folder and of every one made from it. They stay on disk.</summary>
    public void Dispose()
    {
        while (_open.TryTake(out Container? file))
            file.Dispose();
    }
}
