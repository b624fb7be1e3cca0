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
    private IPage? filmed;

    private ITracing Tracing => watched.Context.Tracing;

    private string Film => Path.Combine(evidence.Scratch, "film.webm");

    /// <param name="reusedPage">A page that outlives the test, so that its context's own video would not do.</param>
    public Task StartAsync(IPage? reusedPage = null)
    {
        watched.Evidence = evidence;
        filmed = video == RecordingMode.Never ? null : reusedPage;
        return started = Task.WhenAll(StartTraceAsync(), filmed?.Screencast.StartAsync(new() { Path = Film }) ?? Task.CompletedTask);
    }

    /// <summary>Saves what is to be kept, and leaves the context open.</summary>
    public async Task StopAsync(bool hasFailed)
    {
        await started.WaitAsync(StepLimit).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await Task.WhenAll(watched.Pages.Index().Where(each => hasFailed && !each.Item.Page.IsClosed)
            .Select(each => SaveAsync(AttachmentKind.Screenshot, each.Index, "png", each.Item.SaveAsync))).ConfigureAwait(false);
        await StopAsync(trace, hasFailed, AttachmentKind.Trace, "zip", file => Tracing.StopChunkAsync(new() { Path = file })).ConfigureAwait(false);
        await StopAsync(filmed is null ? RecordingMode.Never : video, hasFailed, AttachmentKind.Video, "webm", StopFilmAsync).ConfigureAwait(false);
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
        await Task.WhenAll(watched.Pages.Index().Where(_ => filmed is null && Keeps(video, hasFailed))
            .Select(each => SaveAsync(AttachmentKind.Video, each.Index, "webm", each.Item.Page.Video!.SaveAsAsync))).ConfigureAwait(false);
    }

    private static bool Keeps(RecordingMode keep, bool hasFailed) => keep == RecordingMode.Always || (keep == RecordingMode.OnFailure && hasFailed);

    // Each test has a chunk of one trace, which is how its snapshots find the styles that an earlier test has loaded.
    private async Task StartTraceAsync()
    {
        if (trace != RecordingMode.Never)
        {
            await (watched.IsTracing ? Tracing.StartChunkAsync() : Tracing.StartAsync(new() { Screenshots = true, Snapshots = true, Sources = true })).ConfigureAwait(false);
            watched.IsTracing = true;
        }
    }

    private async Task StopFilmAsync(string? file)
    {
        await filmed!.Screencast.StopAsync().ConfigureAwait(false);
        if (file is not null)
        {
            BusyFiles.Move(Film, file);
        }
    }

    // Playwright holds on to a recording that is never stopped.
    private async Task StopAsync(RecordingMode keep, bool hasFailed, AttachmentKind kind, string extension, Func<string?, Task> stop)
    {
        if (keep != RecordingMode.Never)
        {
            await (Keeps(keep, hasFailed) ? SaveAsync(kind, 0, extension, stop) : stop(null).WaitAsync(StepLimit)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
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
