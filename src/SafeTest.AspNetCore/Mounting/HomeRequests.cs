using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using SafeTest.Blazor.Staging;

namespace SafeTest.AspNetCore.Mounting;

/// <summary>Sees the app go to its root where no interactive component takes part: by a link of a static page, or by a redirect.</summary>
internal sealed class HomeRequests(Mount mount)
{
    /// <summary>The <c>Content-Language</c> that homeLink.js gives the request of a link that Blazor follows.</summary>
    private const string LinkMark = "x-safetest";

    private static readonly ConditionalWeakTable<Mount, HomeRequests> ByMount = [];

    private volatile bool wasServed;
    private volatile bool isRedirected;

    /// <summary>Before the mount is shown, a way to the root is a way to the mount, as after a sign-in.</summary>
    private bool WasShown => wasServed || mount.Started.IsCompleted;

    public static HomeRequests Of(Mount mount) => ByMount.GetValue(mount, key => new(key));

    /// <summary>Called for each request for a document, while the root is the mount's.</summary>
    public void Watch(HttpContext context)
    {
        var request = context.Request;
        var response = context.Response;
        var isForRoot = PublicPath.IsOf(request, mount.Path);
        if (isForRoot && WasShown && !request.QueryString.HasValue && IsFromLink(request))
        {
            mount.Note(MountEvents.WentHome);
            return;
        }

        response.OnStarting(() =>
        {
            wasServed |= isForRoot && response.StatusCode == StatusCodes.Status200OK;
            isRedirected = response.StatusCode is >= 300 and < 400;
            if (isRedirected && WasShown && IsNavigation(context) && LeadsToRoot(context))
            {
                mount.Note(MountEvents.WentHome);
            }

            return Task.CompletedTask;
        });
    }

    /// <summary>Other redirects, as from an endpoint that sets the culture, most likely lead back to where the user was.</summary>
    private static bool IsNavigation(HttpContext context) =>
        context.GetEndpoint()?.Metadata.GetMetadata<RootComponentMetadata>() is not null
        || (HttpMethods.IsPost(context.Request.Method) && IsFromOwnPage(context.Request))
        || context.Request.Path.Value?.EndsWith("/_framework/opaque-redirect", StringComparison.Ordinal) == true;

    private static bool IsFromOwnPage(HttpRequest request) => request.Headers["Sec-Fetch-Site"] == "same-origin";

    private bool IsFromLink(HttpRequest request)
    {
        var headers = request.Headers;
        var isClick = HttpMethods.IsGet(request.Method) && headers["Sec-Fetch-User"] == "?1" && IsFromOwnPage(request) && !isRedirected;

        // A reload has Cache-Control. To load its own address again, Blazor first goes to that address with an empty query.
        var isReload = headers.CacheControl.Count > 0 || headers.Referer.ToString().EndsWith('?');
        return headers.ContentLanguage == LinkMark || (isClick && !isReload);
    }

    private bool LeadsToRoot(HttpContext context) =>
        context.Response.Headers.Location is [{ } location]
        && Uri.TryCreate(new Uri(context.Request.GetEncodedUrl()), location, out var target)
        && target.Query.Length == 0
        && Mount.PathOf(target.AbsoluteUri) == mount.Path;
}
