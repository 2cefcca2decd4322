namespace Firth.Server.Service;

/// <summary>A refusal, whose message is for the client.</summary>
internal sealed class ApiException(int status, string message) : Exception(message)
{
    public int Status => status;

    public static ApiException Bad(string message) => new(StatusCodes.Status400BadRequest, message);

    public static ApiException Forbidden(string message) => new(StatusCodes.Status403Forbidden, message);

    public static ApiException NotFound(string message) => new(StatusCodes.Status404NotFound, message);

    public static void ThrowIfOutside(int value, int least, int most, string field)
    {
        if (value < least)
            throw Bad(FormattableString.Invariant($"The field '{field}' must be at least {least}."));
        if (value > most)
            throw Bad(FormattableString.Invariant($"The field '{field}' must be at most {most}."));
    }
}
