using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.FileProviders;
using Microsoft.Net.Http.Headers;
using SafeTest.AspNetCore.Mounting;
using SafeTest.AspNetCore.Requests;
using SafeTest.Runtime;

namespace SafeTest.JavaScript.Serving;

/// <summary>A request for an address under the front end's root.</summary>
/// <param name="context">The request.</param>
/// <param name="build">The test build.</param>
/// <param name="paths">Finds the build's files.</param>
/// <param name="path">The address, within the root.</param>
internal sealed class BuildRequest(HttpContext context, TestBuild build, BuildPaths paths, string path)
{
    private static readonly FileExtensionContentTypeProvider ContentTypes = new();

    /// <summary>With these the app could say that its own file is unchanged, or send that file's compressed copy.</summary>
    private static readonly string[] Conditions =
        [HeaderNames.IfNoneMatch, HeaderNames.IfModifiedSince, HeaderNames.IfRange, HeaderNames.AcceptEncoding];

    private static readonly string[] OfOtherAnswer =
    [
        HeaderNames.ETag, HeaderNames.LastModified, HeaderNames.ContentEncoding, HeaderNames.ContentRange, HeaderNames.WWWAuthenticate,
    ];

    private readonly HttpResponse response = context.Response;
    private readonly IFileInfo? file = paths.Find(path);
    private readonly WebRootFiles webRoot = new(build, paths, context);
    private readonly bool isNavigation = context.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);

    /// <summary>For an app that serves its front end. Its middleware and routes decide who gets which file.</summary>
    public async Task ServeThroughAsync(RequestDelegate app)
    {
        if (file is null && !isNavigation)
        {
            await app(context).ConfigureAwait(false);
            return;
        }

        WebRootOverlay.Files = webRoot;
        await AskAsync(app, ReplaceOwnOrMissing).ConfigureAwait(false);
    }

    /// <summary>For an API. As under Vite's server, files come first, and a page that the app lacks is index.html.</summary>
    public Task ServeBesideAsync(RequestDelegate app)
    {
        if (file is not null)
        {
            Uncached.Mark(context);
            NotePage(isOfBuild: true);
            return SendAsync(file);
        }

        return isNavigation ? AskAsync(app, FallBack) : app(context);
    }

    private async Task AskAsync(RequestDelegate app, Func<IFileInfo?> choose)
    {
        Uncached.Mark(context);
        Array.ForEach(Conditions, name => context.Request.Headers.Remove(name));
        try
        {
            if (await ReplaceableBody.RunAsync(context, app, ChooseAndNote).ConfigureAwait(false) is { } replacement)
            {
                await SendAsync(replacement).ConfigureAwait(false);
            }
        }
        finally
        {
            webRoot.End();
        }

        IFileInfo? ChooseAndNote()
        {
            var chosen = webRoot.WasRead ? null : choose();
            NotePage(isOfBuild: webRoot.WasRead || chosen is not null);
            return chosen;
        }
    }

    /// <summary>An app with a file provider of its own finds none of the build's scripts. A page that it denies stays denied.</summary>
    private IFileInfo? ReplaceOwnOrMissing() =>
        response.StatusCode == StatusCodes.Status404NotFound && !isNavigation ? file : ReplaceOwn();

    /// <summary>For a static file from outside the overlay. Default files and fallbacks have put its name in the path.</summary>
    private IFileInfo? ReplaceOwn()
    {
        var isSuccess = response.StatusCode is StatusCodes.Status200OK or StatusCodes.Status206PartialContent;
        if (!isSuccess || response.Headers.LastModified.Count == 0)
        {
            return null;
        }

        var request = context.Request;
        return paths.Find(paths.Within(request) ?? paths.FromWebRoot(request.PathBase.Value + request.Path.Value));
    }

    private IFileInfo? FallBack()
    {
        var hasNoRoute = context.GetEndpoint() is null || context.Features.Get<IStatusCodeReExecuteFeature>() is not null;

        // A fallback policy refuses an address that has no route, too.
        var isRefused = response.StatusCode is StatusCodes.Status404NotFound or StatusCodes.Status401Unauthorized;
        return hasNoRoute && isRefused ? paths.Find(TestBuild.Document) : ReplaceOwn();
    }

    private void NotePage(bool isOfBuild)
    {
        if (!isNavigation || TestScope.Current?.Feature<TestFrontEnd>() is not { } frontEnd)
        {
            return;
        }

        if (isOfBuild)
        {
            frontEnd.WasOpened = true;
        }
        else
        {
            frontEnd.OtherPage = paths.Root + path;
        }
    }

    private async Task SendAsync(IFileInfo sent)
    {
        Array.ForEach(OfOtherAnswer, name => response.Headers.Remove(name));
        response.StatusCode = StatusCodes.Status200OK;
        response.ContentType = ContentTypes.TryGetContentType(sent.Name, out var type) ? type : "application/octet-stream";
        response.ContentLength = sent.Length;
        await response.SendFileAsync(sent).ConfigureAwait(false);
    }
}
