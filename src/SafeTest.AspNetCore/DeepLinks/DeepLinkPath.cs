using Microsoft.AspNetCore.Http;
using SafeTest.AspNetCore.Security;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>A path with <c>/_safetest</c> in it.</summary>
/// <param name="Before">The part before that segment: a path base that the app's own middleware has not yet taken off.</param>
/// <param name="Route">The part after that segment, without a closing slash.</param>
internal sealed record DeepLinkPath(PathString Before, string Route)
{
    private const string Segment = "/_safetest";

    public static DeepLinkPath? Of(HttpRequest request)
    {
        // After a redirect, a browser would take what follows two slashes for a host.
        if (request.Path.Value is not { } path || path.StartsWith("//", StringComparison.Ordinal))
        {
            return null;
        }

        var start = path.IndexOf(Segment, StringComparison.OrdinalIgnoreCase);
        if (start < 0)
        {
            return null;
        }

        var route = path[(start + Segment.Length)..];
        var isWholeSegment = route.Length == 0 || route.StartsWith('/');
        return isWholeSegment ? new DeepLinkPath(new PathString(path[..start]), route.TrimEnd('/')) : null;
    }

    /// <summary>Gives the request the address that the person's browser shows, since URLs and redirects are made from it.</summary>
    public void Apply(HttpRequest request)
    {
        request.PathBase = request.PathBase.Add(Before);
        request.Path = new PathString(Segment + Route);
        Transport.RestoreAddress(request);
    }
}
