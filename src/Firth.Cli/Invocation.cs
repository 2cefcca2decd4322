using System.CommandLine;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Cli;

/// <summary>One run of one command: its option values, its streams, and how its failures become exit codes.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal, CancellationToken cancellation) : IDisposable
{
    private readonly ProgressDisplay _progress = new(terminal);

    public Terminal Terminal => terminal;

    /// <summary>Standard output, buffered.</summary>
    public TextWriter Output { get; } = AtomicFile.TextWriterOver(terminal.Output);

    public Job Job => new()
    {
        Threads = Common<int?>(CommonOptions.ThreadsName) ?? Job.Default.Threads,
        Seed = Common<int?>(CommonOptions.SeedName) ?? Job.Default.Seed,
        Progress = _progress,
        Cancellation = cancellation,
    };

    public InputOptions InputOptions => new() { Encoding = Common<string?>(CommonOptions.EncodingName), Progress = _progress };

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T? Get<T>(Argument<T> argument) => parsed.GetValue(argument);

    public T Require<T>(Option<T> option) => parsed.GetRequiredValue(option);

    /// <summary>The lines of a file, or of standard input when there is none.</summary>
    public IEnumerable<string> ReadLines(string? path) => path is null or "-"
        ? TextFile.ReadLines(terminal.Input, "standard input", InputOptions)
        : TextFile.ReadLines(path, InputOptions);

    /// <summary>Writes a file atomically, or to standard output when there is none.</summary>
    public void Write(string? path, Action<TextWriter> write)
    {
        if (path is null or "-")
            write(Output);
        else
            AtomicFile.WriteText(path, write);
    }

    public int Guard(Action work)
    {
        try
        {
            try
            {
                work();
            }
            finally
            {
                _progress.Finish();
                Output.Flush();
            }

            return (int)ExitCode.Success;
        }
        catch (Exception error)
        {
            return error switch
            {
                InputException or FileNotFoundException or DirectoryNotFoundException or UnauthorizedAccessException =>
                    Fail(ExitCode.BadInput, error.Message),
                OperationCanceledException => Fail(ExitCode.Failure, "interrupted."),
                IOException => Fail(ExitCode.Failure, error.Message),
                OutOfMemoryException => Fail(ExitCode.Failure, "out of memory. Use less text, or a smaller --memory."),
                _ when Environment.GetEnvironmentVariable("FIRTH_TRACE") is not null => Fail(ExitCode.Failure, error.ToString()),
                _ => Fail(ExitCode.Failure, $"a fault in Firth: {error.Message} Set FIRTH_TRACE=1 for the details to report."),
            };
        }
    }

    public int Fail(ExitCode code, string message)
    {
        terminal.Error.WriteLine($"error: {message}");
        return (int)code;
    }

    public void Dispose() => _progress.Finish();

    private T? Common<T>(string name) =>
        parsed.CommandResult.Command.Options.FirstOrDefault(option => option.Name == name) is Option<T> option ? Get(option) : default;
}
