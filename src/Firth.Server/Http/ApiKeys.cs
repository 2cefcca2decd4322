using System.Security.Cryptography;
using System.Text;

namespace Firth.Server.Http;

/// <summary>Checks a request's key. Hashes are compared, in fixed time, so that timing tells nothing of a key or its length.</summary>
internal sealed class ApiKeys(IEnumerable<string> keys)
{
    private const string Scheme = "Bearer ";

    private readonly byte[][] _hashes = [.. keys.Select(Hash)];

    /// <param name="request">May carry the key in its Authorization header.</param>
    /// <param name="field">Its <c>api_key</c> field.</param>
    public void Check(HttpRequest request, string? field)
    {
        if (_hashes.Length == 0)
            return;

        string header = request.Headers.Authorization.ToString();
        string key = field ?? (header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) ? header[Scheme.Length..] : null)
            ?? throw ApiException.Bad("This server needs an API key. Send it in the field 'api_key', or as a bearer token.");
        byte[] given = Hash(key);
        if (!_hashes.Any(hash => CryptographicOperations.FixedTimeEquals(hash, given)))
            throw ApiException.Forbidden("Invalid API key.");
    }

    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));
}
