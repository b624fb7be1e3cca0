using System.Diagnostics;
using System.Reflection;
using Microsoft.Playwright;
using SafeTest.AspNetCore.Circuits;
using SafeTest.AspNetCore.Requests;
using SafeTest.Blazor.Services;
using SafeTest.Crashes;
using SafeTest.Hosting;
using SafeTest.Points;
using SafeTest.Remote;
using SafeTest.Runtime;

namespace SafeTest.Sessions;

/// <summary>One test from its start to its end.</summary>
internal sealed class TestSession
{
    // A component may be stuck in the app's own code. Its test is over, so the run goes on without it.
    private static readonly TimeSpan CircuitEndLimit = TimeSpan.FromSeconds(5);

    private readonly Assembly tests;
    private readonly RemotePages remotePages;
    private int hasEnded;

    /// <summary>Starts a test, which becomes the current one for the caller.</summary>
    public TestSession(Assembly tests, Settings settings, Func<BrowserNewContextOptions> contextOptions)
    {
        this.tests = tests;
        Scope = TestScope.Begin(OnCrash);
        Crashes = Scope.Feature<CrashWatch>();
        Browsing = new TestBrowsing(Scope, tests, settings, contextOptions);
        remotePages = new RemotePages(Scope, settings);
        Scope.Feature<TestChannel>().Serve = remotePages.ServeAsync;
    }

    public TestScope Scope { get; }

    public CrashWatch Crashes { get; }

    public TestBrowsing Browsing { get; }

    public Task<RunningApp> App => RunningApp.OfAsync(tests);

    /// <summary>Ends the test, and throws if it crashed. A second call does nothing.</summary>
    [StackTraceHidden]
    public async Task EndAsync(bool hasFailed, Action<string> write)
    {
        if (Interlocked.Exchange(ref hasEnded, 1) == 1)
        {
            return;
        }

        try
        {
            // Before closing: what the app throws because its browser is gone is no crash.
            await Crashes.VerifyAsync(hasFailed).ConfigureAwait(false);
        }
        finally
        {
            await CloseAsync(write).ConfigureAwait(false);
        }
    }

    private async Task CloseAsync(Action<string> write)
    {
        try
        {
            // The overrides stay on until the components are disposed, so that no late call reaches a real member.
            await Browsing.CloseAsync("The test has ended.").ConfigureAwait(false);
            remotePages.Close();
            Scope.Feature<HeldCalls>().Release();
            await Scope.Feature<TestCircuits>().EndAsync().WaitAsync(CircuitEndLimit).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            foreach (var note in Scope.Feature<TestOverrides>().All.Select(point => point.UnusedNote).OfType<string>().Concat(Scope.Feature<ServiceReplacements>().UnusedNotes))
            {
                write($"SafeTest: {note}");
            }
        }
        finally
        {
            Scope.End();
        }
    }

    private void OnCrash(Crash crash)
    {
        Crashes.Report(crash);
        if (Crashes.Crashed.IsCompleted)
        {
            // The one way to cut short whatever Playwright call the test is waiting in.
            _ = Task.Run(() => Browsing.CloseAsync(AppCrashedException.Describe(Crashes.Crashed.Result)));
        }
    }
}
