using System.Security.Cryptography;
using System.Text;
using Firth.Server.Service;

namespace Firth.Server.Http;

/// <summary>Checks a request's key. Hashes are compared, in fixed time, so that timing tells nothing of a key or its length.</summary>
internal sealed class ApiKeys(ServerOptions options)
{
    private static readonly string[] Schemes = ["Bearer ", "DeepL-Auth-Key "];

    private readonly byte[][] _teaching = [.. options.Keys.Select(Hash)];
    private readonly byte[][] _translating = [.. options.TranslateKeys.Select(Hash)];

    /// <summary>Refuses the request, or says whether its sender may change anything.</summary>
    public bool Check(HttpRequest request, string? field, Protocol protocol, bool changes)
    {
        bool teaches = !options.HasKeys || Teaches([.. new[] { field, InHeader(request) }.OfType<string>()], protocol);
        if (changes && options.IsReadOnly)
            throw ApiException.Forbidden("This server is read-only: it takes no corrections or glossaries.");
        if (changes && !teaches)
            throw ApiException.Forbidden("This key may translate, but not teach.");
        return teaches && !options.IsReadOnly;
    }

    private static string? InHeader(HttpRequest request)
    {
        string header = request.Headers.Authorization.ToString();
        return Array.Find(Schemes, scheme => header.StartsWith(scheme, StringComparison.OrdinalIgnoreCase)) is { } found
            ? header[found.Length..]
            : null;
    }

    // OmegaT does not encode its key, so a plus sign in it arrives as a space.
    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key.Replace(' ', '+')));

    private static bool AnyIn(string[] given, byte[][] hashes) =>
        given.Select(Hash).Any(key => hashes.Any(hash => CryptographicOperations.FixedTimeEquals(hash, key)));

    private bool Teaches(string[] given, Protocol protocol)
    {
        if (given is [])
        {
            throw new ApiException(protocol.MissingKeyStatus,
                $"This server needs an API key. Send it in the field '{protocol.KeyField}', or as a bearer token.");
        }

        bool teaches = AnyIn(given, _teaching);
        return teaches || AnyIn(given, _translating) ? teaches : throw ApiException.Forbidden("Invalid API key.");
    }
}
