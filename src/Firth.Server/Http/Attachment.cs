namespace Firth.Server.Http;

/// <summary>A response that a browser saves and never shows, since the user's text in it may be markup.</summary>
internal static class Attachment
{
    public const string ContentType = "application/octet-stream";

    public static IResult Of(string name, byte[] content) => Results.File(content, ContentType, name);

    public static IResult Of(string name, Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        return Of(name, content.ToArray());
    }
}
