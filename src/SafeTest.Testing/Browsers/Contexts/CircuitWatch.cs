using System.Text;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Contexts;

/// <summary>
/// Fails a test whose page is rendered by a circuit that belongs to no test. There, every override would miss and no crash would be seen.
/// </summary>
internal sealed class CircuitWatch(TestScope test, IAppUnderTest app)
{
    private const string Unowned =
        "The page's circuit belongs to no test, so no override, replacement or mount would apply in it. "
        + "Its connection reached the app without the browser's User-Agent, "
        + "as it does through Azure SignalR Service or a proxy that drops that header. "
        + "Leave AddAzureSignalR() out when the app is tested, or have the proxy pass the header on.";

    // Names in Blazor's protocol, which it writes as plain text.
    private static readonly byte[] Render = Encoding.ASCII.GetBytes("JS.RenderBatch");
    private static readonly byte[] RenderReply = Encoding.ASCII.GetBytes("OnRenderCompleted");

    private volatile bool hasAskedApp;
    private int hasChecked;

    /// <summary>Completes when the app has said whether the page's circuit is the test's. Complete while no circuit is seen.</summary>
    public Task Checked { get; private set; } = Task.CompletedTask;

    public void Watch(IBrowserContext context)
    {
        context.Request += (_, request) => OnRequest(request);
        context.Page += (_, page) => page.WebSocket += OnSocket;
        foreach (var page in context.Pages)
        {
            page.WebSocket += OnSocket;
        }
    }

    private void OnRequest(IRequest request)
    {
        if (request.Method != "POST" || !Uri.TryCreate(request.Url, UriKind.Absolute, out var url))
        {
            return;
        }

        // The app's circuit negotiates with the app, even if it is then sent elsewhere. The circuit of another site does not.
        hasAskedApp |= url.AbsolutePath.EndsWith("/negotiate", StringComparison.Ordinal) && app.Running.Url.IsBaseOf(url);
        if (url.Query.Contains("id=", StringComparison.Ordinal) && request.PostDataBuffer.AsSpan().IndexOf(RenderReply) >= 0)
        {
            OnRendered();
        }
    }

    private void OnSocket(object? sender, IWebSocket socket)
    {
        hasAskedApp |= Uri.TryCreate($"http{socket.Url["ws".Length..]}", UriKind.Absolute, out var url) && app.Running.Url.IsBaseOf(url);
        socket.FrameReceived += OnFrame;

        void OnFrame(object? sender, IWebSocketFrame frame)
        {
            if (frame.Binary.AsSpan().IndexOf(Render) >= 0)
            {
                socket.FrameReceived -= OnFrame;
                OnRendered();
            }
        }
    }

    private void OnRendered()
    {
        if (hasAskedApp && Interlocked.Exchange(ref hasChecked, 1) == 0)
        {
            Checked = CheckAsync();
        }
    }

    private async Task CheckAsync()
    {
        if (!await app.HasCircuitAsync().ConfigureAwait(false))
        {
            test.ReportCrash(new Crash("a circuit", new SafeTestException(Unowned)));
        }
    }
}
