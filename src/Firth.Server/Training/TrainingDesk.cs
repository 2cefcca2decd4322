using Firth.Engine;
using Firth.Infrastructure;
using Firth.Server.Monitoring;
using Firth.Server.Service;
using Firth.Text;
using Firth.Training;
using static System.FormattableString;

namespace Firth.Server.Training;

/// <summary>Takes uploaded files to a model that is served, one training at a time. The work outlasts the request that starts it.</summary>
internal sealed class TrainingDesk(Workspace workspace, ModelShelf shelf, ServerOptions options, ServerLog log)
    : IProgress<ProgressReport>, IDisposable
{
    private const int SampleSize = 8, MostMessages = 20;

    private readonly Lock _commanding = new(), _reporting = new();
    private CancellationTokenSource _stopping = new();
    private Task _work = Task.CompletedTask;
    private SentencePair[] _pairs = [];

    public TrainingStatus Status { get; private set; } = new(TrainingPhase.Idle);

    /// <summary>Adds a part to a file. Files come in parts so that none need be held in memory, or pass a request's limit.</summary>
    public void Receive(string name, long offset, Stream part)
    {
        lock (_commanding)
        {
            CheckIdle();
            workspace.Create();
            long held = Directory.CreateDirectory(workspace.Uploads).EnumerateFiles().Sum(file => file.Length);
            if (held + part.Length > options.Limits.CorpusBytes)
                throw ApiException.Bad(Invariant($"The files are over the limit of {options.Limits.CorpusBytes / 1_000_000:N0} MB."));
            using var file = new FileStream(PathOf(name), offset == 0 ? FileMode.Create : FileMode.Append);
            if (file.Length != offset)
                throw ApiException.Bad($"A part of {name} is missing. Add the file again.");
            part.CopyTo(file);
        }
    }

    public void Read(string[] names, string from, string to)
    {
        Direction languages = new(Language.Parse(from), Language.Parse(to));
        (from, to) = (languages.Source.Code, languages.Target.Code);
        if (from == to || !new[] { from, to }.All(code => code.Length is > 1 and < 36 && code.Split('-').All(IsSubtag)))
            throw ApiException.Bad("Name two different languages, in English or by their codes, such as Spanish or pt-BR.");
        using ServedModels.Lease served = shelf.Hold();
        bool replaces = File.Exists(workspace.ModelFor(languages));
        if (!replaces && served.Models.All.Any(model => model.Direction == languages))
            throw ApiException.Bad($"This server was started with a model from {languages}, and can have only one.");

        string[] paths = Array.ConvertAll(names, PathOf);
        (Language source, Language target) = (Language.Of(from), Language.Of(to));
        Begin(new(TrainingPhase.Reading) { Files = names, Source = source, Target = target, Replaces = replaces }, job =>
        {
            _pairs = [.. DroppedCorpus.Read(paths, from, to, job).TakeWhile(_ => !job.Cancellation.IsCancellationRequested)];
            SentencePair[] whole = Array.FindAll(_pairs, pair => pair is { Source: not "", Target: not "" });
            if (whole is [])
                throw new InputException("No sentence with a translation was found in these files.");
            SentencePair[] spread = [.. whole.Where((_, index) => index % int.Max(1, whole.Length / SampleSize) == 0).Take(SampleSize)];
            SamplePair[] sample = Array.ConvertAll(spread, pair => new SamplePair(pair.Source, pair.Target));
            Change(status => status with { Phase = TrainingPhase.Ready, Pairs = whole.Length, Sample = sample });
        });

        static bool IsSubtag(string subtag) => subtag != "" && subtag.All(char.IsAsciiLetterOrDigit);
    }

    public void Train()
    {
        if (Status is not { Phase: TrainingPhase.Ready, Source.Code: var from, Target.Code: var to } ready)
            throw ApiException.Bad("There is nothing to train on. Add a memory, or two documents.");
        Begin(ready with { Phase = TrainingPhase.Training, Notes = [], Warnings = [], Stage = null }, job =>
        {
            string path = workspace.ModelFor(new(Language.Parse(from), Language.Parse(to)));
            using Model model = Trainer.Train(_pairs, new(from, to) { Threads = job.Threads }, job.Progress, job.Cancellation);
            job.Report("Writing the model");
            model.Save(path);
            shelf.Add(path);
            Discard();
            string? quality = model.Contents.Settings.HeldOutChrf is double chrf ? Quality.Describe(chrf) : null;
            Change(status => status with { Phase = TrainingPhase.Done, Quality = quality, ModelPath = workspace.IsKept ? path : null });
        });
    }

    /// <summary>Ends any work, and forgets the files.</summary>
    public void Clear()
    {
        lock (_commanding)
        {
            _stopping.Cancel();
            _work.Wait();
            _stopping.Dispose();
            _stopping = new();
            Discard();
            Status = new(TrainingPhase.Idle);
        }
    }

    public void Report(ProgressReport value) => Change(status => value.Kind switch
    {
        ProgressKind.Stage => status with { Stage = Shown(value.Message), Fraction = value.Fraction },
        ProgressKind.Note => status with { Notes = [.. status.Notes.Append(Shown(value.Message)).TakeLast(MostMessages)] },
        _ => status with { Warnings = [.. status.Warnings.Append(Shown(value.Message)).Take(MostMessages)] },
    });

    public void Dispose()
    {
        Clear();
        _stopping.Dispose();
    }

    private void Begin(TrainingStatus status, Action<Job> work)
    {
        lock (_commanding)
        {
            CheckIdle();
            Status = status;
            var job = new Job { Threads = options.Threads, Progress = this, Cancellation = _stopping.Token };
            _work = Task.Factory.StartNew(
                () => Run(work, job), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    private void Run(Action<Job> work, Job job)
    {
        try
        {
            work(job);
        }
        catch (Exception error)
        {
            if (error is not (InputException or OperationCanceledException))
                log.Fault(error);
            string cause = error is InputException ? Shown(error.Message) : "The work failed. The server's log says why.";
            Change(status => status with { Phase = TrainingPhase.Failed, Error = cause });
        }
    }

    private void Change(Func<TrainingStatus, TrainingStatus> change)
    {
        lock (_reporting)
            Status = change(Status);
    }

    private void CheckIdle()
    {
        if (Status.Phase is TrainingPhase.Reading or TrainingPhase.Training)
            throw new ApiException(StatusCodes.Status409Conflict, "A model is being made. Wait for it, or stop it.");
    }

    private void Discard()
    {
        _pairs = [];
        if (Directory.Exists(workspace.Uploads))
            Directory.Delete(workspace.Uploads, recursive: true);
    }

    private string PathOf(string name) => name.Trim('.', ' ') != "" && name.Length < 200 && !name.Any(IsUnfitForName)
        ? Path.Combine(workspace.Uploads, name)
        : throw ApiException.Bad("This file's name cannot be used. Give it a short and plain one.");

    private static bool IsUnfitForName(char character) => character == '\\' || Path.GetInvalidFileNameChars().Contains(character);

    /// <summary>People know their files by name, and not by where the server put them.</summary>
    private string Shown(string message) => message.Replace(workspace.Uploads + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);
}
