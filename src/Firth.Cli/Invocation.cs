using System.CommandLine;
using System.Diagnostics.CodeAnalysis;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Input;
using Firth.Lexicons;
using Firth.Storage;
using Firth.Syntax;

namespace Firth.Cli;

/// <summary>One run of one command: its option values, its streams, and how its failures become exit codes.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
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

    /// <summary>How the run ends if its work throws nothing. A check that finds something sets it.</summary>
    public ExitCode ExitCode { get; set; }

    public InputOptions InputOptions => new() { Encoding = Common<string?>(CommonOptions.EncodingName), Progress = _progress };

    /// <summary>Whether a path names a file. No path, or "-", stands for standard input or output.</summary>
    public static bool IsFile([NotNullWhen(true)] string? path) => path is not (null or "-");

    /// <summary>What messages call an input.</summary>
    public static string NameOf(string? path) => IsFile(path) ? path : "standard input";

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T? Get<T>(Choice<T> option)
        where T : struct => parsed.GetValue(option) is { } word ? option.ValueOf(word) : null;

    public T Require<T>(Option<T> option) => parsed.GetRequiredValue(option);

    public string Require(OutputOption option) => parsed.GetRequiredValue(option)!;

    public T Require<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    /// <summary>The first of these options that is on the command line.</summary>
    public Option? FirstGiven(params Option[] options) => Array.Find(options, option => parsed.GetResult(option) is { Implicit: false });

    public bool HasAny(params Option[] options) => FirstGiven(options) is not null;

    public ByteInput OpenInput(string? path) => IsFile(path) ? ByteInput.Open(path) : ByteInput.Over(terminal.Input, NameOf(path));

    /// <summary>The lines of a file, or of standard input.</summary>
    public IEnumerable<string> ReadLines(string? path) =>
        IsFile(path) ? TextFile.ReadLines(path, InputOptions) : TextFile.ReadLines(terminal.Input, NameOf(path), InputOptions);

    /// <summary>The files' lines as one text, in which a fault is still reported under its own file and line.</summary>
    public IEnumerable<string>? ReadText(Option<string[]> files) => Get(files) is [_, ..] paths
        ? new NamedLines.Joined(Array.ConvertAll(paths, path => new NamedLines(NameOf(path), ReadLines(path))))
        : null;

    public DictionaryEntry[]? ReadGlossary(Option<string?> file, string from, string to) =>
        Get(file) is { } path ? [.. DictionaryReader.ReadGlossary(path, from, to, InputOptions)] : null;

    public DictionaryEntry[]? ReadDictionary(Option<string?> file, string? from, string? to) =>
        Get(file) is { } path ? [.. DictionaryReader.Read(path, from, to, InputOptions)] : null;

    public Parser? OpenParser(Option<string?> file) => Get(file) is { } path ? Parser.Open(path) : null;

    /// <summary>Writes a file atomically, or to standard output.</summary>
    public void Write(string? path, Action<TextWriter> write)
    {
        if (IsFile(path))
            AtomicFile.WriteText(path, write);
        else
            write(Output);
    }

    /// <inheritdoc cref="Write"/>
    public void WriteBytes(string? path, Action<Stream> write)
    {
        if (IsFile(path))
            AtomicFile.Write(path, write);
        else
            write(terminal.Output);
    }

    /// <summary>Does the work, and gives the exit code. A failure becomes one line on standard error.</summary>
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

            return (int)ExitCode;
        }
        catch (Exception error)
        {
            return error switch
            {
                InputException or FileNotFoundException or DirectoryNotFoundException or UnauthorizedAccessException =>
                    Fail(ExitCode.BadInput, error.Message),
                OperationCanceledException => Fail(ExitCode.Failure, "interrupted."),
                IOException { HResult: Posix.BrokenPipe } => (int)ExitCode.BrokenPipe,
                IOException => Fail(ExitCode.Failure, error.Message),
                OutOfMemoryException => Fail(ExitCode.Failure, "out of memory. Use less text, or train with a smaller --memory."),
                _ when Environment.GetEnvironmentVariable("FIRTH_TRACE") is not null => Fail(ExitCode.Failure, error.ToString()),
                _ => Fail(ExitCode.Failure, $"a fault in Firth: {error.Message} Set FIRTH_TRACE=1 for the details to report."),
            };
        }
    }

    private int Fail(ExitCode code, string message)
    {
        terminal.Error.WriteLine($"error: {message}");
        return (int)code;
    }

    private T? Common<T>(string name) =>
        parsed.CommandResult.Command.Options.FirstOrDefault(option => option.Name == name) is Option<T> option ? Get(option) : default;
}
