using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using SafeTest.Apps;
using SafeTest.AspNetCore.Requests;
using SafeTest.Blazor.Staging;
using SafeTest.Core.Points;
using SafeTest.Runtime;

namespace SafeTest.Protocol;

/// <summary>The links between one test and the WebAssembly apps in its pages.</summary>
internal sealed class RemotePages(TestScope test, Settings settings, Func<Task<RunningApp>> app)
{
    private readonly ConcurrentDictionary<string, Lazy<RemotePage>> pages = new();

    public Task ServeAsync(HttpContext context) => TestChannel.CarryAsync(context, ExchangeAsync, async (page, socket, left) =>
    {
        await Task.WhenAny(LinkOf(page).PushAsync(socket.Send), left);
        LinkOf(page).Close();
        socket.Close();
        await left;
    });

    /// <returns>The response to a page's message, or null if its link is closed.</returns>
    public async Task<string?> ExchangeAsync(string page, string text, CancellationToken aborted)
    {
        var message = Wire.Read(text);
        if ((message.Count == 0 ? [] : await LinkOf(page).ReceiveAsync(message, aborted)) is not { } response)
        {
            return null;
        }

        // A page's script sends the empty message also where no WebAssembly runs.
        test.Feature<SeenPages>().AnyInWebAssembly |= message.Count > 0;
        var plan = test.Feature<StagePlan>();
        response["claims"] = test.Feature<TestOverrides>().All.Select(point => point.Info.Key.Id).ToJson();
        response["revision"] = plan.Revision;
        response["autoMode"] = plan.AutoMode?.ToString().ToLowerInvariant();
        return Wire.Write(response);
    }

    public PageLink LinkOf(string page) => pages.GetOrAdd(page, _ => new(() => new RemotePage(test, settings, app()))).Value.Link;

    public void Close()
    {
        foreach (var page in pages.Values)
        {
            page.Value.Link.Close();
        }
    }
}
