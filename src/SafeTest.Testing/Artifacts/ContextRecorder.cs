using System.Collections.Concurrent;
using Microsoft.Playwright;
using SafeTest.Browsers;
using SafeTest.Report.Format;

namespace SafeTest.Artifacts;

/// <summary>Opens one browser context, records it, and closes it in the order that keeps every recording.</summary>
internal sealed class ContextRecorder(Evidence evidence, Keep trace, Keep video)
{
    private static readonly TimeSpan StepLimit = TimeSpan.FromSeconds(30);

    private readonly ConcurrentQueue<FailureScreenshot> pages = new();
    private readonly int number = evidence.CountContext();
    private IBrowserContext context = null!;

    /// <summary>Completes when the trace is running.</summary>
    public Task Started { get; private set; } = Task.CompletedTask;

    public async Task<IBrowserContext> OpenAsync(IBrowser browser, BrowserNewContextOptions options)
    {
        if (video != Keep.Never || options.RecordVideoDir is not null)
        {
            Ffmpeg.Require();
            options.RecordVideoDir ??= evidence.Scratch;
        }

        context = await browser.NewContextAsync(options).ConfigureAwait(false);
        context.Page += (_, page) => pages.Enqueue(new(page));
        context.Console += (_, message) => evidence.Console.Add(message.Type, message.Location.StartsWith(':') ? "" : message.Location, message.Text);
        context.WebError += (_, error) => evidence.Console.Add("error", "uncaught", error.Error);
        if (trace != Keep.Never)
        {
            Started = context.Tracing.StartAsync(new() { Screenshots = true, Snapshots = true, Sources = true });
        }

        return context;
    }

    public async Task DiscardAsync(string reason)
    {
        await Started.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await CloseContextAsync(reason).ConfigureAwait(false);
    }

    public async Task CloseAsync(string reason, bool hasFailed)
    {
        bool Keeps(Keep keep) => keep == Keep.Always || (keep == Keep.OnFailure && hasFailed);

        await Task.WhenAll(pages.Index().Where(each => hasFailed && !each.Item.Page.IsClosed)
            .Select(each => SaveAsync(AttachmentKind.Screenshot, each.Index, "png", each.Item.SaveAsync))).ConfigureAwait(false);
        if (Keeps(trace))
        {
            await SaveAsync(AttachmentKind.Trace, 0, "zip", StopTraceAsync).ConfigureAwait(false);
        }
        else if (trace != Keep.Never)
        {
            // Playwright holds on to a trace that is never stopped.
            await StopTraceAsync(null).WaitAsync(StepLimit).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        // A video is whole only once its context has closed.
        await CloseContextAsync(reason).ConfigureAwait(false);
        await Task.WhenAll(pages.Index().Where(_ => Keeps(video))
            .Select(each => SaveAsync(AttachmentKind.Video, each.Index, "webm", each.Item.Page.Video!.SaveAsAsync))).ConfigureAwait(false);
    }

    private async Task StopTraceAsync(string? file)
    {
        await Started.ConfigureAwait(false);
        await context.Tracing.StopAsync(new() { Path = file }).ConfigureAwait(false);
    }

    private async Task CloseContextAsync(string reason)
    {
        try
        {
            await context.CloseAsync(new() { Reason = reason }).WaitAsync(StepLimit).ConfigureAwait(false);
        }
        catch (Exception exception) when (exception is PlaywrightException or TimeoutException)
        {
            // The browser is gone or stuck, and the context with it.
        }
    }

    // An artifact that cannot be had must not take the place of the test's own outcome.
    private async Task SaveAsync(AttachmentKind kind, int pageIndex, string extension, Func<string, Task> save)
    {
        var name = $"{kind.ToString().ToLowerInvariant()}{(number > 1 ? $"-context{number}" : "")}{(pageIndex > 0 ? $"-page{pageIndex + 1}" : "")}.{extension}";
        try
        {
            var file = Path.Combine(evidence.Scratch, name);
            await save(file).WaitAsync(StepLimit).ConfigureAwait(false);
            evidence.Recordings.Enqueue(new(kind, name, file));
        }
        catch (Exception exception) when (exception is PlaywrightException or TimeoutException or IOException or UnauthorizedAccessException)
        {
            evidence.Notes.Enqueue($"{name} could not be saved: {exception.Message.Split('\n')[0]}");
        }
    }
}
