using Microsoft.Playwright;
using SafeTest.Core.Evidence;
using SafeTest.Report.Format;
using SafeTest.Report.Storage;

namespace SafeTest.Browsers.Contexts;

/// <summary>Records what one test does in one browser context, and ends in the order that keeps every recording.</summary>
internal sealed class ContextRecorder(WatchedContext watched, TestEvidence evidence, RecordingMode trace, RecordingMode video)
{
    private static readonly TimeSpan StepLimit = TimeSpan.FromSeconds(30);

    private readonly int number = evidence.CountContext();
    private Task started = Task.CompletedTask;
    private IPage? screencastPage;

    private ITracing Tracing => watched.Context.Tracing;

    private string ScreencastFile => Path.Combine(evidence.Scratch, "film.webm");

    /// <param name="reusedPage">A page that outlives the test. It gets a screencast, since its context's video would span tests.</param>
    public Task StartAsync(IPage? reusedPage = null)
    {
        watched.Evidence = evidence;
        screencastPage = video == RecordingMode.Never ? null : reusedPage;
        var tracing = StartTraceAsync();
        var screencast = screencastPage?.Screencast.StartAsync(new() { Path = ScreencastFile }) ?? Task.CompletedTask;
        started = Task.WhenAll(tracing, screencast);
        return started;
    }

    /// <summary>Saves what is to be kept, and leaves the context open.</summary>
    public async Task StopAsync(bool hasFailed)
    {
        await started.WaitAsync(StepLimit).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (hasFailed)
        {
            var openPages = watched.Pages.Index().Where(each => !each.Item.Page.IsClosed);
            var screenshots = openPages.Select(each => SaveAsync(AttachmentKind.Screenshot, each.Index, "png", each.Item.SaveAsync));
            await Task.WhenAll(screenshots).ConfigureAwait(false);
        }

        await StopAsync(trace, hasFailed, AttachmentKind.Trace, "zip", StopTraceAsync).ConfigureAwait(false);
        if (screencastPage is not null)
        {
            await StopAsync(video, hasFailed, AttachmentKind.Video, "webm", StopScreencastAsync).ConfigureAwait(false);
        }
    }

    public async Task CloseAsync(string reason, bool hasFailed)
    {
        try
        {
            await StopAsync(hasFailed).ConfigureAwait(false);
        }
        finally
        {
            await watched.CloseAsync(reason).ConfigureAwait(false);
        }

        // A context's own video is whole only once it has closed.
        if (screencastPage is null && Keeps(video, hasFailed))
        {
            var pages = watched.Pages.Index();
            var videos = pages.Select(each => SaveAsync(AttachmentKind.Video, each.Index, "webm", each.Item.Page.Video!.SaveAsAsync));
            await Task.WhenAll(videos).ConfigureAwait(false);
        }
    }

    private static bool Keeps(RecordingMode mode, bool hasFailed) =>
        mode == RecordingMode.Always || (mode == RecordingMode.OnFailure && hasFailed);

    // Each test has a chunk of one trace, which is how its snapshots find the styles that an earlier test has loaded.
    private async Task StartTraceAsync()
    {
        if (trace == RecordingMode.Never)
        {
            return;
        }

        if (watched.IsTracing)
        {
            await Tracing.StartChunkAsync().ConfigureAwait(false);
            return;
        }

        await Tracing.StartAsync(new() { Screenshots = true, Snapshots = true, Sources = true }).ConfigureAwait(false);
        watched.IsTracing = true;
    }

    private Task StopTraceAsync(string? file) => Tracing.StopChunkAsync(new() { Path = file });

    private async Task StopScreencastAsync(string? file)
    {
        await screencastPage!.Screencast.StopAsync().ConfigureAwait(false);
        if (file is not null)
        {
            BusyFiles.Move(ScreencastFile, file);
        }
    }

    // Playwright holds on to a recording that is never stopped.
    private async Task StopAsync(RecordingMode mode, bool hasFailed, AttachmentKind kind, string extension, Func<string?, Task> stop)
    {
        if (Keeps(mode, hasFailed))
        {
            await SaveAsync(kind, 0, extension, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        else if (mode != RecordingMode.Never)
        {
            await stop(null).WaitAsync(StepLimit).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    // A failure to save an artifact must not take the place of the test's own outcome.
    private async Task SaveAsync(AttachmentKind kind, int pageIndex, string extension, Func<string, Task> save)
    {
        var contextPart = number > 1 ? $"-context{number}" : "";
        var pagePart = pageIndex > 0 ? $"-page{pageIndex + 1}" : "";
        var name = $"{kind.ToString().ToLowerInvariant()}{contextPart}{pagePart}.{extension}";
        try
        {
            var file = Path.Combine(evidence.Scratch, name);
            await save(file).WaitAsync(StepLimit).ConfigureAwait(false);
            evidence.Recordings.Enqueue(new(kind, name, file));
        }
        catch (Exception exception)
            when (exception is PlaywrightException or TimeoutException or IOException or UnauthorizedAccessException)
        {
            evidence.Notes.Enqueue($"{name} could not be saved: {exception.Message.Split('\n')[0]}");
        }
    }
}
