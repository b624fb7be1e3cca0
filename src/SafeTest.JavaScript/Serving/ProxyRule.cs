using Microsoft.AspNetCore.Http;

namespace SafeTest.JavaScript.Serving;

/// <summary>An entry of Vite's <c>server.proxy</c>.</summary>
/// <param name="Prefix">What a path starts with. As in Vite, that need not be a whole segment.</param>
/// <param name="To">What the entry's <c>rewrite</c> and target make of that prefix.</param>
internal sealed record ProxyRule(string Prefix, string To)
{
    public bool Takes(HttpRequest request) => request.Path.Value?.StartsWith(Prefix, StringComparison.Ordinal) == true;

    public PathString Rewrite(PathString path)
    {
        var rest = path.Value![Prefix.Length..];
        var joined = To.EndsWith('/') && rest.StartsWith('/') ? To + rest[1..] : To + rest;
        return new(joined.StartsWith('/') ? joined : "/" + joined);
    }
}
