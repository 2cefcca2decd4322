namespace Firth;

/// <summary>
/// A file, text or option that Firth cannot use. The message is written for the person who supplied it: it names the
/// file, the line, the cause and the cure.
/// </summary>
public sealed class InputException : Exception
{
    /// <summary>Creates the exception from a finished message.</summary>
    public InputException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }

    internal static InputException In(string file, string problem, Exception? cause = null) => new($"{file}: {problem}", cause);

    internal static InputException At(string file, long line, string problem, Exception? cause = null) =>
        new(FormattableString.Invariant($"{file}, line {line}: {problem}"), cause);
}
