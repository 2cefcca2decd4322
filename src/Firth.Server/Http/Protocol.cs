using System.Text.Json;
using Firth.Server.Service;

namespace Firth.Server.Http;

/// <summary>One dialect of HTTP: its routes, and how it spells fields, keys and errors. All else is the service's.</summary>
internal abstract class Protocol
{
    /// <summary>What logs and metrics call it.</summary>
    public abstract string Name { get; }

    public virtual JsonSerializerOptions Json => ApiJson.CamelCase;

    /// <summary>The field that may carry the key, which may also come in the Authorization header.</summary>
    public virtual string KeyField => "api_key";

    public virtual int MissingKeyStatus => StatusCodes.Status400BadRequest;

    public abstract void Map(Api api);

    /// <summary>Whether an address that matches no route gets its error from this protocol.</summary>
    public virtual bool Claims(PathString path) => false;

    public virtual IResult Refuse(ApiException refusal) =>
        Results.Json(new ErrorResponse(refusal.Message), Json, statusCode: refusal.Status);
}

/// <summary>The body of an error, unless a protocol has its own.</summary>
internal sealed record ErrorResponse(string Error);
