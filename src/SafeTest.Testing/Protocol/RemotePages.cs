using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using SafeTest.AspNetCore.Requests;
using SafeTest.Core.Settings;
using SafeTest.Core.Tests;

namespace SafeTest.Protocol;

/// <summary>The links between one test and the WebAssembly apps in its pages.</summary>
internal sealed class RemotePages(TestState test, SettingsReader settings, Func<Task<IPageServer>> server)
{
    private readonly ConcurrentDictionary<string, Lazy<RemotePage>> pages = new();

    /// <summary>Whether WebAssembly has run in any page.</summary>
    public bool AnyHasRun { get; private set; }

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
        AnyHasRun |= message.Count > 0;
        var plan = test.StagePlan;
        response["claims"] = test.Overrides.All.Select(point => point.Info.Key.Id).ToJson();
        response["revision"] = plan.Revision;
        response["autoMode"] = plan.AutoMode?.ToString().ToLowerInvariant();
        return Wire.Write(response);
    }

    public PageLink LinkOf(string page) => pages.GetOrAdd(page, _ => new(() => new RemotePage(test, settings, server()))).Value.Link;

    public void Close()
    {
        foreach (var page in pages.Values)
        {
            page.Value.Link.Close();
        }
    }
}
