using System.Collections.Concurrent;

namespace SafeTest.Report.Tests.Support;

/// <summary>A test of the report's page. It fails if a script throws, the page's content policy stops something, or a request leaves the report.</summary>
public abstract class ReportPageTest : SafePageTest
{
    private readonly ConcurrentQueue<string> faults = new();

    protected ILocator Names => Page.Locator("#tests .name");

    protected ILocator Details => Page.GetByRole(AriaRole.Main);

    protected ILocator Title => Page.Locator("h2");

    protected ILocator Search => Page.GetByRole(AriaRole.Searchbox);

    [TestCleanup]
    public void HasNoFault() => Assert.IsEmpty(faults, string.Join("\n", faults));

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name });

    protected async Task OpenAsync(string url)
    {
        var home = url[..(url.LastIndexOf('/') + 1)];
        bool IsOutside(string address) => !address.Replace("blob:", "").StartsWith(home, StringComparison.Ordinal) && !address.StartsWith("data:", StringComparison.Ordinal);

        Page.PageError += (_, error) => faults.Enqueue(error);
        Page.Console += (_, message) => Note(message.Text.Contains("Content Security Policy", StringComparison.Ordinal), message.Text);
        Page.Request += (_, request) => Note(IsOutside(request.Url), request.Url);

        // The trace viewer's snapshots ask for the app's files, which its service worker takes from the trace.
        Context.Response += (_, response) => Note(IsOutside(response.Url) && !response.FromServiceWorker, response.Url);
        await Page.GotoAsync(url);
    }

    private protected Task OpenAsync(ReportFolder folder) => OpenAsync("file:///" + string.Join('/', folder.Index.TrimStart('/').Split('/', '\\').Select(part => Uri.EscapeDataString(part).Replace("%3A", ":"))));

    private void Note(bool isFault, string text)
    {
        if (isFault)
        {
            faults.Enqueue(text);
        }
    }
}
