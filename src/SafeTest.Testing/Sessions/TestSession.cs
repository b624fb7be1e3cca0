using System.Diagnostics;
using System.Reflection;
using System.Runtime.ExceptionServices;
using Microsoft.Playwright;
using SafeTest.Artifacts;
using SafeTest.Blazor.Services;
using SafeTest.Browsers;
using SafeTest.Crashes;
using SafeTest.Hosting;
using SafeTest.Points;
using SafeTest.Reporting;
using SafeTest.Runtime;
using SafeTest.Setup;
using SafeTest.SignIn;
using SafeTest.Workers;

namespace SafeTest.Sessions;

/// <summary>One test from its start to its end.</summary>
internal sealed class TestSession
{
    private readonly Assembly tests;
    private readonly Settings settings;
    private readonly Evidence evidence;
    private readonly TestApp app;
    private int hasEnded;

    /// <summary>Starts a test, which becomes the current one for the caller.</summary>
    public TestSession(Assembly tests, Settings settings, Func<BrowserNewContextOptions> contextOptions, Func<bool> reusesPage, TestSetup setup)
    {
        (this.tests, this.settings, Setup) = (tests, settings, setup);
        Scope = TestScope.Begin(OnCrash);
        evidence = Scope.Feature<Evidence>();
        Crashes = Scope.Feature<CrashWatch>();
        app = new TestApp(Scope, tests, settings, () => settings.Options.Context.Under(contextOptions()));
        Browsing = new TestBrowsing(Scope, app, settings, setup, contextOptions) { ReusesPage = reusesPage };
    }

    public TestScope Scope { get; }

    public CrashWatch Crashes { get; }

    public TestBrowsing Browsing { get; }

    public TestSetup Setup { get; }

    public Task<RunningApp> App => Setup.AppAsync(app);

    [StackTraceHidden]
    public async Task StartAsync()
    {
        await Task.Run(settings.ApplyAsync).ConfigureAwait(false);
        await Setup.StartAsync().ConfigureAwait(false);
    }

    /// <summary>Ends the test, and throws if it crashed or an <c>AfterTest</c> hook failed. A second call does nothing.</summary>
    /// <param name="ending">What the runner has seen.</param>
    /// <param name="test">The test, or null for one that is not to be reported.</param>
    [StackTraceHidden]
    public async Task EndAsync(TestEnding ending, TestDescription? test)
    {
        if (Interlocked.Exchange(ref hasEnded, 1) == 1)
        {
            return;
        }

        // Before closing: what the app throws because its browser is gone is no crash.
        var lateError = await FindCrashAsync(ending).ConfigureAwait(false);
        try
        {
            if (test is not null)
            {
                var hookError = await Setup.AfterTestAsync(test, Judge(ending, lateError), Browsing.OpenedPage).ConfigureAwait(false);
                lateError ??= ending.HasFailed || !Crashes.Crashed.IsCompleted ? null : await FindCrashAsync(ending).ConfigureAwait(false);
                lateError = lateError is null || hookError is null ? lateError ?? hookError : new AggregateException(lateError, hookError);
            }
        }
        finally
        {
            await CloseAsync(Judge(ending, lateError), test).ConfigureAwait(false);
        }

        if (lateError is not null)
        {
            ExceptionDispatchInfo.Throw(lateError);
        }
    }

    [StackTraceHidden]
    private async Task<Exception?> FindCrashAsync(TestEnding ending)
    {
        try
        {
            await Crashes.VerifyAsync(ending.HasFailed || ending.IsSkipped).ConfigureAwait(false);
            Scope.Feature<BrowserWatch>().Verify(ending.HasFailed);
            return null;
        }
        catch (Exception exception)
        {
            return exception;
        }
    }

    private Verdict Judge(TestEnding ending, Exception? lateError) =>
        new(ending, lateError, Crashes.Crashed.IsCompleted && (ending.HasFailed || lateError is not null) ? Crashes.Crashed.Result : null, evidence.Elapsed);

    private async Task CloseAsync(Verdict verdict, TestDescription? test)
    {
        try
        {
            var held = verdict.HasFailed ? Scope.Feature<HeldCalls>().Waiting : [];

            // The overrides stay on until the components are disposed, so that no late call reaches a real member.
            await Browsing.CloseAsync("The test has ended.", verdict.HasFailed, isReported: test is not null).ConfigureAwait(false);
            await app.EndAsync().ConfigureAwait(false);
            TraceScrubber.Scrub(evidence, Scope.Feature<Credentials>());
            List<string> notes = [.. Scope.Feature<TestOverrides>().All.Select(point => point.UnusedNote).OfType<string>(), .. Scope.Feature<ServiceReplacements>().UnusedNotes, .. evidence.Notes, .. held.Select(call => $"Pending() was still holding {call} when the test failed."), .. verdict.Hints];
            notes.ForEach(note => verdict.Ending.Write($"SafeTest: {note}"));
            if (test is not null)
            {
                RunReport.Of(tests, settings).Add(new FinishedTest(test, verdict, Scope, notes));
            }

            settings.WarnOnce(verdict.Ending.Warn);
            await Scope.Feature<WorkerLease>().EndAsync(verdict.HasFailed).ConfigureAwait(false);
        }
        finally
        {
            Scope.End();
            evidence.DeleteRecordings();
        }
    }

    private void OnCrash(Crash crash)
    {
        Crashes.Report(crash);
        if (Crashes.Crashed.IsCompleted)
        {
            // The one way to cut short whatever Playwright call the test is waiting in.
            _ = Task.Run(() => Browsing.CloseAsync(AppCrashedException.Describe(Crashes.Crashed.Result), hasFailed: true));
        }
    }
}
