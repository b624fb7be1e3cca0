using Microsoft.Playwright;

namespace SafeTest.Mounts.Pages;

/// <summary>
/// Listens for the errors with which Blazor's script gives up, while one page opens. It does not try again after any of them.
/// </summary>
internal sealed class StartErrors : IDisposable
{
    private const string CircuitFix =
        "Check that the app maps /_blazor, as AddInteractiveServerRenderMode() and MapBlazorHub() do, and that nothing blocks it.";

    private const string KeysFix =
        "Check that the process which rendered the page has the same data protection keys as that of the circuit.";

    private const string WebAssemblyFix =
        "Check that the app serves its WebAssembly files under _framework, and that no content security policy blocks them.";

    private static readonly (string Text, string Fix)[] Fatal =
    [
        ("Failed to complete negotiation with the server", CircuitFix),
        ("Unable to connect to the server with any of the available transports", CircuitFix),
        ("The list of component", KeysFix),
        ("Failed to start platform", WebAssemblyFix),
    ];

    private readonly TaskCompletionSource failed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly IPage page;
    private volatile bool isLeaving;

    public StartErrors(IPage page)
    {
        this.page = page;
        page.Context.Request += OnRequest;
        page.Context.Console += OnConsole;
        page.Context.WebError += OnError;
        page.FrameNavigated += OnNavigated;
    }

    /// <summary>Faults when Blazor has given up, and never completes otherwise.</summary>
    public Task Failed => failed.Task;

    public void Dispose()
    {
        page.Context.Request -= OnRequest;
        page.Context.Console -= OnConsole;
        page.Context.WebError -= OnError;
        page.FrameNavigated -= OnNavigated;
    }

    // A document that the browser is leaving has its requests cut off, which is no fault.
    private void OnRequest(object? sender, IRequest request) => isLeaving |= request.IsNavigationRequest && IsOfPage(request);

    private void OnNavigated(object? sender, IFrame frame) => isLeaving &= frame != page.MainFrame;

    private bool IsOfPage(IRequest request)
    {
        try
        {
            return request.Frame == page.MainFrame;
        }
        catch (PlaywrightException)
        {
            // The first request of a popup has no frame yet.
            return false;
        }
    }

    // Only Blazor's script counts, since the app's own SignalR client logs the same errors about its hubs.
    private void OnConsole(object? sender, IConsoleMessage message)
    {
        if (message.Page == page && message.Type == "error" && message.Location.Contains("/blazor.", StringComparison.Ordinal))
        {
            Check(message.Text);
        }
    }

    private void OnError(object? sender, IWebError error)
    {
        if (error.Page == page && error.Error.Contains("/blazor.", StringComparison.Ordinal))
        {
            Check(error.Error);
        }
    }

    private void Check(string error)
    {
        foreach (var (text, fix) in Fatal.Where(each => !isLeaving && error.Contains(each.Text, StringComparison.Ordinal)))
        {
            var said = error[error.IndexOf(text, StringComparison.Ordinal)..].Split('\n')[0].Trim().TrimEnd('.');
            var path = new Uri(page.Url).AbsolutePath;
            failed.TrySetException(new SafeTestException($"Blazor could not start, so {path} cannot become interactive: {said}. {fix}"));
        }
    }
}
