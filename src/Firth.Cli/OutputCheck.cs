using System.CommandLine;
using System.CommandLine.Parsing;
using Firth.Documents;
using Firth.Formats;
using Firth.Memory.Journaling;
using Firth.Storage;

namespace Firth.Cli;

/// <summary>
/// Refuses, before any command starts its work, an output that cannot be written, that is named for another format, or that
/// would replace a file which the command reads or writes.
/// </summary>
internal static class OutputCheck
{
    /// <summary>Extensions that promise a format. Any other name, such as pairs.txt or pairs.out, takes whatever is written.</summary>
    private static readonly string[] KnownFormats =
    [
        .. FormatRegistry.Extensions.Except([".txt"]), ".tsv", ".csv", ".tmx", ".tbx", ".mo", ".gmo", ".jsonl", ".ndjson", ".xls", ".ods",
        ".pdf", ".gz", ".bz2", ".xz", ".zip",
    ];

    public static void Run(Invocation run, CommandResult command)
    {
        List<UsedFile> written = [];
        foreach (OutputOption option in command.Command.Options.OfType<OutputOption>())
        {
            if (run.Get(option) is not { } path || !Invocation.IsFile(path))
                continue;
            if (option.IsFolder(run))
            {
                if (File.Exists(path))
                    throw InputException.In(path, $"this is a file. Give {option.Name} the name of a folder.");
                continue;
            }

            CheckFormat(path, option.Formats?.Invoke(run));
            AtomicFile.CheckWritable(path);
            if (!Paths.IsPipeOrDevice(path))
                CheckUnused(path, option, Inputs(run, command, lookInFolders: File.Exists(path)).Concat(written));
            written.Add(new(option, path, $"the file that {option.Name} writes"));
        }
    }

    private static void CheckFormat(string path, string[]? formats)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (formats is null || formats.Contains(extension) || !KnownFormats.Contains(extension))
            return;
        string list = formats is [var only] ? only : $"{string.Join(", ", formats[..^1])} or {formats[^1]}";
        throw InputException.In(path, $"the output cannot be written in this format. Name a {list} file.");
    }

    private static void CheckUnused(string path, OutputOption option, IEnumerable<UsedFile> files)
    {
        string destination = Paths.Resolve(path);
        foreach (UsedFile file in files)
        {
            if (file.NamedBy != option.MayReplace && Paths.Comparer.Equals(Paths.Resolve(file.Path), destination))
                throw InputException.In(path, $"writing this would replace {file.Description}. Give {option.Name} another name.");
        }
    }

    private static IEnumerable<UsedFile> Inputs(Invocation run, CommandResult command, bool lookInFolders)
    {
        foreach ((Symbol symbol, string path) in NamedInputs(command))
        {
            string reader = symbol is Option ? symbol.Name : "the command";
            IEnumerable<string> files = !Directory.Exists(path) ? [path]
                : lookInFolders ? InputFiles.Under(path)
                    .Where(file => InputFiles.IsMemory(file) || DocumentPairs.FormatOf(file) is not null) : [];
            foreach (string file in files.Where(File.Exists))
                yield return new(symbol, file, $"{file}, which {reader} reads");

            // A journal lies beside the name that its model was opened by. One that is yet to be started needs that name too.
            if (symbol.Name == CommonOptions.ModelName && File.Exists(path))
            {
                foreach (string model in new[] { path, Paths.Resolve(path) })
                    yield return new(symbol, new Journal(model, languages: default).Path, $"the journal of {path}'s corrections");
            }
        }

        if (command.Command.Options.FirstOrDefault(option => option.Name == CommonOptions.InputName) is Option<string?> input
            && !Invocation.IsFile(run.Get(input)) && run.Terminal.InputPath is { } redirected)
        {
            yield return new(input, redirected, "the file on standard input");
        }
    }

    private static IEnumerable<(Symbol Symbol, string Path)> NamedInputs(CommandResult command) =>
        from result in command.Children
        let symbol = result switch
        {
            OptionResult { Option: not OutputOption } given when NamesFiles(given.Option.HelpName) => (Symbol)given.Option,
            ArgumentResult given when NamesFiles(given.Argument.Name) => given.Argument,
            _ => null,
        }
        where symbol is not null
        from token in result.Tokens
        select (symbol, token.Value);

    private static bool NamesFiles(string? placeholder) => placeholder is CommonOptions.FilePlaceholder or CommonOptions.FilesPlaceholder;

    private sealed record UsedFile(Symbol NamedBy, string Path, string Description);
}
