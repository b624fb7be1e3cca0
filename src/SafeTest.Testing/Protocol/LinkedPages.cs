using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using SafeTest.AspNetCore.Requests;
using SafeTest.Core.Settings;
using SafeTest.Core.Tests;
using SafeTest.Protocol.Messages;

namespace SafeTest.Protocol;

/// <summary>The links between one test and the WebAssembly apps or scripts in its pages.</summary>
internal sealed class LinkedPages(TestState test, SettingsReader settings, Func<Task<IPageServer>> server)
{
    private readonly ConcurrentDictionary<string, Lazy<PageLink>> pages = new();
    private readonly ScriptPages scripts = test.Scope.Feature<ScriptPages>();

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
        // A page's script sends the empty message also where no WebAssembly runs.
        var message = Envelope.Read(text);
        var response = message.IsEmpty ? message : await LinkOf(page, message.Request).ReceiveAsync(message, aborted);
        if (response is null)
        {
            return null;
        }

        AnyHasRun |= message.Request is FromApp.Hello;
        var plan = test.StagePlan;
        response = response with
        {
            Claims = [.. test.Overrides.All.Select(point => point.Info.Key.Id)],
            Revision = plan.Revision,
            AutoMode = plan.AutoMode?.ToString().ToLowerInvariant(),
        };
        return response.Write();
    }

    public PageLink LinkOf(string page) => LinkOf(page, request: null);

    public void Close()
    {
        foreach (var page in pages.Values)
        {
            page.Value.Close();
        }
    }

    private PageLink LinkOf(string page, Request? request) => pages.GetOrAdd(page, _ => new(() => Open(request))).Value;

    private PageLink Open(Request? first) =>
        first is FromApp.Join && scripts.Open is { } open ? open(settings) : new LinkedPage(test, settings, server()).Link;
}
