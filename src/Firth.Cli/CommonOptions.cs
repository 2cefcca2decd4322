using System.CommandLine;
using System.Globalization;

namespace Firth.Cli;

/// <summary>The kinds of option, and the options that mean the same in every command that has them.</summary>
internal static class CommonOptions
{
    // Invocation finds these three by name, so a command need only list them.
    public const string ThreadsName = "--threads";
    public const string SeedName = "--seed";
    public const string EncodingName = "--encoding";

    // OutputCheck tells by these which options name files, and which of them are the model and the input.
    public const string FilePlaceholder = "FILE";
    public const string FilesPlaceholder = "FILE...";
    public const string ModelName = "--model";
    public const string InputName = "--input";

    public const string PairFormats = "TMX, XLIFF, PO, MO, TSV, CSV, xlsx, JSON Lines, TBX, Qt, xcstrings or 'source ||| target'";

    public static Option<int?> Threads() => Count(ThreadsName, "Threads to use (default: all cores). Results do not depend on it.");

    public static Option<int?> Seed() => Number<int>(SeedName, "Seed for every random choice (default: 1).", "a whole number", _ => true);

    public static Option<string?> Encoding() => Word(EncodingName, "NAME", "Encoding of the input files (default: detected).");

    public static Option<string?> From() => Word("--from", "LANG", "Source language, such as en.");

    public static Option<string?> To() => Word("--to", "LANG", "Target language, such as es or pt-BR.");

    public static Option<bool> Tokenized() => Flag("--tokenized", "The text is prepared: split on spaces and tabs only, and fold case.");

    public static Option<bool> Json() => Flag("--json", "Write JSON.");

    public static Option<string?> InputFile() => File(InputName, "File to read (default: standard input).", "-i");

    public static Option<bool> Redraft() =>
        Flag("--redraft", "Draft again what has only a fuzzy match or a draft that nobody has changed.");

    public static OutputOption Output() => new("--output", "File to write (default: standard output).", "-o");

    public static Option<string> ModelFile() => RequiredFile(ModelName, "The model file.", "-m").NotAStream();

    public static OutputOption ModelOutput() =>
        new OutputOption("--output", "The model file to write.", "-o") { Required = true }.NotAStream();

    public static Option<string?> SourceParser() => File("--source-parser", "A parser for the source language, from 'firth parse'.");

    public static Option<string?> TargetParser() => File("--target-parser", "A parser for the target language.");

    public static Option<int?> Beam() =>
        Count("--beam", "Partial translations kept at each step (default: the model's, from 50 to 200). More is slower.");

    public static Option<string?> Terms() =>
        File("--glossary", "Terms that must be translated as given: TSV, CSV, xlsx or TBX.").NotAStream();

    public static Option<int?> Port() => Number<int>(
        "--port", "The port to listen on (default: 5000; 0 takes any free one).", "a number from 0 to 65535",
        port => port is >= 0 and <= ushort.MaxValue);

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    public static Option<string?> Word(string name, string placeholder, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = placeholder };

    /// <summary>An option that may be given several times, with one value each time.</summary>
    public static Option<string[]> Repeatable(string name, string placeholder, string description) =>
        new(name) { Description = description, HelpName = placeholder };

    public static Option<string?> File(string name, string description, params string[] aliases) =>
        Word(name, FilePlaceholder, description, aliases);

    public static Option<string> RequiredFile(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = FilePlaceholder, Required = true };

    /// <summary>One or more files, after one flag or several.</summary>
    public static Option<string[]> Files(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = FilesPlaceholder, AllowMultipleArgumentsPerToken = true };

    public static Option<int?> Count(string name, string description) =>
        Number<int>(name, description, "a whole number of at least 1", count => count >= 1);

    public static Option<T?> Number<T>(string name, string description, string expected, Func<T, bool> isAllowed)
        where T : struct, IParsable<T>
    {
        var option = new Option<T?>(name) { Description = description, HelpName = "N" };
        return option.Accepting(expected, value => T.TryParse(value, CultureInfo.InvariantCulture, out T number) && isAllowed(number));
    }

    /// <summary>For a file that "-" cannot stand for: a binary one, or one that the library opens by its name.</summary>
    public static TOption NotAStream<TOption>(this TOption option)
        where TOption : Option => option.Accepting("the name of a file", Invocation.IsFile);

    /// <summary>Names the values that a shell offers for it.</summary>
    public static TOption Offering<TOption>(this TOption option, IEnumerable<string> words)
        where TOption : Option
    {
        option.CompletionSources.Add(_ => words);
        return option;
    }

    /// <summary>Refuses other values in the same words for every option.</summary>
    public static TOption Accepting<TOption>(this TOption option, string expected, Func<string, bool> isAllowed)
        where TOption : Option
    {
        option.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => !isAllowed(token.Value)) is { } wrong)
                result.AddError($"{option.Name} takes {expected}, not '{wrong.Value}'.");
        });
        return option;
    }
}
