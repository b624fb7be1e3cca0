using System.Reflection;

namespace SafeTest.Apps.InProcess;

/// <summary>
/// Picks the app among the web hosts that its Program builds. Program may first start a host for a status page, metrics or a migration.
/// </summary>
internal sealed class HostChoice
{
    private static readonly TimeSpan NextHostLimit = TimeSpan.FromSeconds(5);

    private static readonly string[] PageAssemblies =
        ["Microsoft.AspNetCore.Components.Endpoints", "Microsoft.AspNetCore.Mvc.Razor", "Microsoft.AspNetCore.Mvc.RazorPages"];

    private bool expectsPages;
    private volatile bool hasHostWithPages;
    private volatile Candidate? newest;

    public TaskCompletionSource<SafeTestApp> Chosen { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public void NoteProgram(Assembly app) =>
        expectsPages = app.GetReferencedAssemblies().Any(reference => PageAssemblies.Contains(reference.Name));

    public void NoteBuilt(WebHost host) => hasHostWithPages |= host.ServesPages;

    /// <summary>Whether a host lacks the pages that the app has.</summary>
    public bool IsSideHost(WebHost host) => (expectsPages || hasHostWithPages) && !host.ServesPages;

    public void NoteListening(WebHost host, SafeTestApp app, CancellationToken stopping)
    {
        if (host.ServesPages || (host.IsRun && !IsSideHost(host)))
        {
            Chosen.TrySetResult(app);
            return;
        }

        // Nothing tells whether Program goes on to another host, or only waits for this one to end.
        var candidate = new Candidate(app, stopping);
        newest = candidate;
        _ = Task.Delay(NextHostLimit, stopping).ContinueWith(
            _ =>
            {
                if (ReferenceEquals(newest, candidate) && !hasHostWithPages)
                {
                    TakeNewest();
                }
            },
            TaskScheduler.Default);
    }

    /// <summary>Settles for the host that started last, if that is still running.</summary>
    public void TakeNewest()
    {
        if (newest is { Stopping.IsCancellationRequested: false } candidate)
        {
            Chosen.TrySetResult(candidate.App);
        }
    }

    private sealed record Candidate(SafeTestApp App, CancellationToken Stopping);
}
