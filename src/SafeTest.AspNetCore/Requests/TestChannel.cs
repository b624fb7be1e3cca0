using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using SafeTest.AspNetCore.Security;
using SafeTest.AspNetCore.Sockets;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Requests;

/// <summary>Where a WebAssembly app reaches its test. The app's own middleware never sees these requests.</summary>
internal sealed class TestChannel
{
    public RequestDelegate? Serve { get; set; }

    /// <summary>The types that a page may have the test build. Null allows all, for a test that has a browser of its own.</summary>
    public DeclaredTypes? Declared { get; set; }

    // At the end of the path, since the page asks relative to its base address.
    public static bool IsAt(HttpRequest request) => request.Path.Value?.EndsWith("/_safetest/channel", StringComparison.Ordinal) == true;

    public static bool Takes(HttpContext context) => IsAt(context.Request) && TestScope.Current?.Feature<TestChannel>().Serve is not null;

    public static Task ServeAsync(HttpContext context) =>
        TestScope.Current!.Feature<TestChannel>().Serve?.Invoke(context) ?? Task.CompletedTask;

    /// <summary>The HTTP side of a page's link.</summary>
    /// <param name="context">The page's request.</param>
    /// <param name="exchange">Gives the response to a page's message, or null if its link is closed.</param>
    /// <param name="listen">Sends a page what the test has to say, until the given task tells that the page has gone.</param>
    public static async Task CarryAsync(
        HttpContext context,
        Func<string, string, CancellationToken, Task<string?>> exchange,
        Func<string, MessageSocket, Task, Task> listen)
    {
        var page = context.Request.Query["page"].ToString();
        if (context.WebSockets.IsWebSocketRequest)
        {
            using var accepted = await context.WebSockets.AcceptWebSocketAsync();
            var socket = new MessageSocket(accepted);
            await listen(page, socket, socket.RunAsync(_ => { }, context.RequestAborted));
            return;
        }

        // Every page in a test's browser sends its token, whatever its origin.
        // A WebSocket needs no such check, since it hears only of the page whose random id it has.
        if (RequestSource.IsFromOtherOrigin(context.Request))
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            return;
        }

        context.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize = MessageSocket.MostBytes;
        using var body = new StreamReader(context.Request.Body, Encoding.UTF8);
        var message = await body.ReadToEndAsync(context.RequestAborted);
        if (await exchange(page, message, context.RequestAborted) is not { } response)
        {
            context.Response.StatusCode = StatusCodes.Status410Gone;
            return;
        }

        context.Response.Headers["X-SafeTest"] = "1";
        context.Response.ContentType = "application/json; charset=utf-8";
        await context.Response.WriteAsync(response, context.RequestAborted);
    }
}
