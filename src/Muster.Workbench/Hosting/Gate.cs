using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Muster.Workbench;

/// <summary>
/// Admits only requests that carry the token and come from the workbench's own page. The token is the first step of
/// every path, not a cookie: a browser would send a cookie to every other port on the machine too.
/// </summary>
internal sealed class Gate
{
    /// <summary>The page runs its own scripts, talks to its own server, and cannot be framed.</summary>
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; "
        + "base-uri 'self'; form-action 'none'; frame-ancestors 'none'";

    public string Token { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    public Task Admit(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        headers.ContentSecurityPolicy = Policy;
        headers.CacheControl = "no-store";
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";

        // Another site can point its own name at 127.0.0.1, but its requests still bear that name.
        var own = request.Host.Host is "127.0.0.1" or "localhost"
            && (request.Host.Port ?? 80) == context.Connection.LocalPort
            && request.Headers.Origin.All(origin => origin == $"http://{request.Host}");
        if (!own || request.Path.Value?.Split('/') is not ["", var step, ..] || !IsToken(step))
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            context.Response.ContentType = "text/plain; charset=utf-8";
            return context.Response.WriteAsync("Refused. Open the whole address that `muster serve` printed.\n");
        }

        var rest = request.Path.Value[(step.Length + 1)..];
        if (rest.Length == 0)
        {
            context.Response.Redirect($"/{Token}/");
            return Task.CompletedTask;
        }

        (request.PathBase, request.Path) = ($"/{Token}", new PathString(rest));
        return next(context);
    }

    private bool IsToken(string text) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(text), Encoding.UTF8.GetBytes(Token));
}
