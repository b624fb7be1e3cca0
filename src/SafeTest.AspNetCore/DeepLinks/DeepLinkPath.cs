using Microsoft.AspNetCore.Http;
using SafeTest.AspNetCore.Security;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>A path with <c>/_safetest</c> in it. What comes before is a path base, which the app's own middleware has not yet taken off.</summary>
internal sealed record DeepLinkPath(PathString Before, string Route)
{
    private const string Segment = "/_safetest";

    public static DeepLinkPath? Of(HttpRequest request) =>
        request.Path.Value is { } path && path.IndexOf(Segment, StringComparison.OrdinalIgnoreCase) is >= 0 and var start && path[(start + Segment.Length)..] is ([] or ['/', ..]) and var route
            // After a redirect, a browser would take what follows two slashes for a host.
            && !path.StartsWith("//", StringComparison.Ordinal)
            ? new(new PathString(path[..start]), route.TrimEnd('/'))
            : null;

    /// <summary>Makes the request's address the one in the visitor's browser, from which links and redirects are made.</summary>
    public void Apply(HttpRequest request)
    {
        (request.PathBase, request.Path) = (request.PathBase.Add(Before), new PathString(Segment + Route));
        Transport.RestoreAddress(request);
    }
}
