using System.CommandLine;

namespace Firth.Cli;

/// <summary>Options that mean the same in every command. <see cref="Invocation"/> reads the first three by name.</summary>
internal static class CommonOptions
{
    public const string ThreadsName = "--threads";
    public const string SeedName = "--seed";
    public const string EncodingName = "--encoding";

    public static Option<int?> Threads() => Count(ThreadsName, "Threads to use (default: all cores). Results do not depend on it.");

    public static Option<int?> Seed() => new(SeedName) { Description = "Seed for every random choice (default: 1).", HelpName = "N" };

    public static Option<string?> Encoding() =>
        new(EncodingName) { Description = "Encoding of the input files (default: detected).", HelpName = "NAME" };

    public static Option<bool> Tokenized() => Flag("--tokenized", "The text is prepared: split on spaces and tabs only, and fold case.");

    public static Option<bool> Json() => Flag("--json", "Write JSON.");

    public static Option<string?> Input() => File("--input", "File to read (default: standard input).", "-i");

    public static Option<string?> Output() => File("--output", "File to write (default: standard output).", "-o");

    public static Option<string> ModelFile() => RequiredFile("--model", "The model file.", "-m");

    /// <summary>One of a few words, of which the first is the default.</summary>
    public static Option<string?> Choice(string name, string description, params string[] words) =>
        new Option<string?>(name) { Description = description, DefaultValueFactory = _ => words[0] }.AcceptOnlyFromAmong(words);

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    public static Option<string?> File(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = "FILE" };

    public static Option<string> RequiredFile(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = "FILE", Required = true };

    /// <summary>One or more files, after one flag or several.</summary>
    public static Option<string[]> Files(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = "FILE...", AllowMultipleArgumentsPerToken = true };

    /// <summary>A whole number of at least 1.</summary>
    public static Option<int?> Count(string name, string description)
    {
        var option = new Option<int?>(name) { Description = description, HelpName = "N" };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !(int.TryParse(token.Value, out int count) && count >= 1))
                result.AddError($"{name} takes a whole number of at least 1, not '{token.Value}'.");
        });
        return option;
    }
}
