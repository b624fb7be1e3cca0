using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using SafeTest.AspNetCore.Links;
using SafeTest.Blazor;
using SafeTest.Blazor.Remote;
using SafeTest.Points;
using SafeTest.Runtime;

namespace SafeTest.Remote;

/// <summary>The HTTP side of the links between one test and the WebAssembly apps in its pages.</summary>
internal sealed class RemotePages(TestScope test, Settings settings)
{
    private readonly ConcurrentDictionary<string, Lazy<RemotePage>> pages = new();

    public async Task ServeAsync(HttpContext context)
    {
        if (context.WebSockets.IsWebSocketRequest)
        {
            using var socket = await context.WebSockets.AcceptWebSocketAsync();
            await PageOf(context).Link.PushAsync(socket);
            return;
        }

        // The sender holds each value to the protocol's own limit.
        context.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize = null;
        using var body = new StreamReader(context.Request.Body, Encoding.UTF8);
        var message = Wire.Read(await body.ReadToEndAsync(context.RequestAborted));
        var response = message.Count == 0 ? [] : await PageOf(context).Link.ReceiveAsync(message, context.RequestAborted);
        if (response is null)
        {
            context.Response.StatusCode = StatusCodes.Status410Gone;
            return;
        }

        var plan = test.Feature<StagePlan>();
        response["claims"] = test.Feature<TestOverrides>().All.Select(point => point.Info.Key.Id).ToJson();
        response["revision"] = plan.Revision;
        response["autoMode"] = plan.AutoMode?.ToString().ToLowerInvariant();
        context.Response.Headers["X-SafeTest"] = "1";
        context.Response.ContentType = "application/json; charset=utf-8";
        await context.Response.WriteAsync(Wire.Write(response), context.RequestAborted);
    }

    public void Close()
    {
        foreach (var page in pages.Values)
        {
            page.Value.Link.Close();
        }
    }

    private RemotePage PageOf(HttpContext context) => pages.GetOrAdd(context.Request.Query["page"].ToString(), _ => new(() => new RemotePage(test, settings, TestIndex.AllReplacedServices()))).Value;
}
