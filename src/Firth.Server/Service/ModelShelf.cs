using Firth.Engine;
using Firth.Server.Monitoring;
using Firth.Storage;

namespace Firth.Server.Service;

/// <summary>
/// The models that are served, which may be none, and may change at any time. A file is served from a private copy, so nothing that
/// happens to it can harm a request. Once it has changed and then rested, it is opened anew and tried, and only then takes the earlier
/// model's place.
/// </summary>
internal sealed class ModelShelf : IDisposable
{
    private readonly ServerOptions _options;
    private readonly ServerLog _log;
    private readonly ServerMetrics _metrics;
    private readonly ManualResetEventSlim _closing = new();
    private readonly Thread _watcher;

    // The first is held while a model is opened, which takes time. Requests need only the second.
    private readonly Lock _changing = new();
    private readonly Lock _swapping = new();
    private volatile WatchedFile[] _files = [];
    private ServedModels.Lease _current = new ServedModels([]).Hold();

    public ModelShelf(ServerOptions options, ServerLog log, ServerMetrics metrics)
    {
        (_options, _log, _metrics) = (options, log, metrics);
        _watcher = new(Watch) { IsBackground = true };
        _watcher.Start();
    }

    /// <summary>The models whose file is now missing or unusable, and which would not be there after a restart.</summary>
    public IEnumerable<ServedModel> Outlived => _files.Where(file => file.IsRefused).Select(file => file.Model);

    public ServedModels.Lease Hold()
    {
        lock (_swapping)
            return _current.Models.Hold();
    }

    /// <summary>Serves a model that the caller disposes, after the server.</summary>
    /// <exception cref="InputException">Another model has its languages.</exception>
    public void Add(Model model)
    {
        lock (_changing)
            Put(new(model, _options.Translating(model), isOwned: false), replaced: null);
    }

    /// <summary>Serves a file, and watches it. One that is served already is opened anew.</summary>
    /// <exception cref="InputException">It cannot be opened, or another model has its languages.</exception>
    public void Add(string path)
    {
        lock (_changing)
        {
            var stamp = FileStamp.Of(path);
            WatchedFile? known = Array.Find(_files, file => Paths.Comparer.Equals(Path.GetFullPath(file.Path), Path.GetFullPath(path)));
            _files = [.. _files.Where(file => file != known), new(path) { Seen = stamp, Tried = stamp, Model = Open(path, known?.Model) }];
        }
    }

    public void Dispose()
    {
        _closing.Set();
        _watcher.Join();
        _closing.Dispose();
        _current.Dispose();
    }

    private void Watch()
    {
        while (!_closing.Wait(_options.WatchInterval))
        {
            lock (_changing)
                Array.ForEach(_files, Refresh);
        }
    }

    private void Refresh(WatchedFile file)
    {
        (FileStamp? before, file.Seen) = (file.Seen, FileStamp.Of(file.Path));
        bool isDue = file.Seen != file.Tried || Environment.TickCount64 > file.RetryAt;
        if (file.Seen != before || !isDue)
            return;

        (file.Tried, file.RetryAt) = (file.Seen, long.MaxValue);
        try
        {
            (file.Model, file.IsRefused) = (Open(file.Path, file.Model), false);
            _log.Note("model-taken", $"{file.Path} has changed, and now serves {file.Model}.");
        }
        catch (Exception error)
        {
            // The cause may lie outside the file, in its permissions, its journal or the server's glossary.
            (file.IsRefused, file.RetryAt) = (true, Environment.TickCount64 + (long)(60 * _options.WatchInterval).TotalMilliseconds);
            string cause = error is InputException || ServerLog.IsOfDisk(error) ? error.Message : $"{file.Path}: {error.GetType()}.";
            _log.Warn("model-refused", $"{cause} The earlier model still serves {file.Model}.");
        }

        _metrics.Reloaded(!file.IsRefused);
    }

    private ServedModel Open(string path, ServedModel? replaced)
    {
        Container? copy = Container.TryOpenCopy(path, ContainerKind.Model);
        Model model = copy is null ? Model.Open(path) : Model.Over(copy);
        if (copy is null)
            _log.Warn("model-uncopied", $"There is no room for a copy of {path}. Replace it only by renaming, or set TMPDIR.");
        if (model.Corrections.Warning is { } warning)
            _log.Warn("journal-damaged", warning);
        try
        {
            var served = new ServedModel(model, _options.Translating(model), isOwned: true);
            if (replaced is not null)
                served.Try();
            Put(served, replaced);
            return served;
        }
        catch
        {
            model.Dispose();
            throw;
        }
    }

    private void Put(ServedModel model, ServedModel? replaced)
    {
        IReadOnlyList<ServedModel> all = _current.Models.All;
        var next = new ServedModels(replaced is null ? [.. all, model] : [.. all.Select(other => other == replaced ? model : other)]);
        using ServedModels.Lease earlier = _current;
        lock (_swapping)
            _current = next.Hold();
    }

    private sealed class WatchedFile(string path)
    {
        public string Path => path;

        public required ServedModel Model { get; set; }

        /// <summary>The file at the last look.</summary>
        public FileStamp? Seen { get; set; }

        /// <summary>The file at the last attempt to open it.</summary>
        public FileStamp? Tried { get; set; }

        public bool IsRefused { get; set; }

        public long RetryAt { get; set; } = long.MaxValue;
    }
}
