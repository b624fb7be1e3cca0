using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>Gives a session's pages the script that a test's pages get, and a banner that names the test and offers a way out.</summary>
internal static class DeepLinkScript
{
    private static readonly string Banner = Template.Read("visit.js");

    /// <summary>The script goes after the end of the document, which works for a streamed one too and needs no parsing.</summary>
    public static async Task AddToDocumentAsync(HttpContext context, DeepLinkSession session, RequestDelegate next)
    {
        var request = context.Request;
        var response = context.Response;
        if (request.Headers["Sec-Fetch-Dest"] != "document")
        {
            await next(context);
            return;
        }

        var tag = Template.Fill("script", ("base", session.PathBase));
        request.Headers.Remove("Accept-Encoding");
        request.Headers.Remove("If-None-Match");
        request.Headers.Remove("If-Modified-Since");
        response.OnStarting(() =>
        {
            if (IsDocument(response))
            {
                response.ContentLength = null;
                response.Headers.CacheControl = "no-cache, no-store";
            }

            return Task.CompletedTask;
        });
        await next(context);
        if (IsDocument(response))
        {
            await response.WriteAsync(tag.Html);
        }
    }

    /// <summary>The banner asks for the script again from time to time, which keeps the session alive and tells when it is over.</summary>
    public static Task ServeAsync(HttpContext context, DeepLinkSession? session, DeepLinkSessions sessions)
    {
        context.Response.Headers.CacheControl = "no-store";
        if (session is null)
        {
            context.Response.StatusCode = StatusCodes.Status410Gone;
            return Task.CompletedTask;
        }

        context.Response.ContentType = "text/javascript; charset=utf-8";
        var settings = JsonSerializer.Serialize(new { name = session.Name, pingEvery = sessions.IdleLimit.TotalMilliseconds / 4 });
        return context.Response.WriteAsync($"{session.Script}\n(\n{Banner})({settings});");
    }

    private static bool IsDocument(HttpResponse response)
    {
        var isHtml = response.ContentType?.StartsWith("text/html", StringComparison.OrdinalIgnoreCase) == true;
        var isEmptyOrRedirect = response.StatusCode is 204 or (>= 300 and < 400);
        return isHtml && !isEmptyOrRedirect;
    }
}
