namespace Firth.Cli;

/// <summary>The streams that a command talks through.</summary>
/// <param name="Input">Standard input.</param>
/// <param name="Output">Results.</param>
/// <param name="Error">Progress, warnings and errors.</param>
/// <param name="IsInteractive">Whether a person watches <paramref name="Error"/>, so that it can show bars.</param>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Error, bool IsInteractive = false)
{
    public static Terminal Standard() =>
        new(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.Error, !Console.IsErrorRedirected);
}

internal enum ExitCode
{
    Success = 0,
    Failure = 1,
    BadInput = 2,
}
