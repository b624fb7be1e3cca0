using System.Diagnostics;
using System.Reflection;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Blazor.Services;
using SafeTest.Browsers;
using SafeTest.Browsers.Launching;
using SafeTest.Core;
using SafeTest.Core.Crashes;
using SafeTest.Core.Evidence;
using SafeTest.Features.Reporting;
using SafeTest.Features.Workers;
using SafeTest.Runtime;
using SafeTest.Sessions;

namespace SafeTest.Lifecycle;

/// <summary>One test from its start to its end.</summary>
internal sealed class TestSession
{
    private readonly TestEvidence evidence;
    private readonly TestApp app;
    private int hasEnded;

    /// <summary>Starts a test, which becomes the current one for the caller.</summary>
    public TestSession(Assembly tests, Settings settings, Func<BrowserNewContextOptions> contextOptions, Func<bool> reusesPage, TestSetup setup)
    {
        (Settings, Setup) = (settings, setup);
        Scope = TestScope.Begin(OnCrash);
        ScopeState.BeginTestCode();
        evidence = Scope.Feature<TestEvidence>();
        Crashes = Scope.Feature<CrashWatch>();
        app = new TestApp(Scope, tests, settings, () => settings.Options.Context.Under(contextOptions()));
        Browsing = new TestBrowsing(Scope, app, settings, setup, contextOptions) { ReusesPage = reusesPage };
        Conclusion = new TestConclusion(Scope, tests, settings);
    }

    public Settings Settings { get; }

    public TestScope Scope { get; }

    public CrashWatch Crashes { get; }

    public TestBrowsing Browsing { get; }

    public TestSetup Setup { get; }

    public TestConclusion Conclusion { get; }

    public Task<RunningApp> App => Setup.AppAsync(app);

    [StackTraceHidden]
    public async Task StartAsync(TestDescription test)
    {
        await Task.Run(Settings.ApplyAsync).ConfigureAwait(false);
        await Setup.StartAsync().ConfigureAwait(false);
        await AppTurns.OfProcess.WaitAsync(Scope, isAlone: OwnsApp(test)).ConfigureAwait(false);
        await OwnAppIfMarkedAsync(test).ConfigureAwait(false);
    }

    [StackTraceHidden]
    public async Task OwnAppIfMarkedAsync(TestDescription test)
    {
        if (OwnsApp(test) && app.Exists)
        {
            await app.OwnAsync(await App.ConfigureAwait(false)).ConfigureAwait(false);
        }
    }

    /// <summary>
    /// Ends the test, and throws what the runner has to learn of, such as a crash or a failed <c>AfterTest</c> hook. A second call does nothing.
    /// </summary>
    /// <param name="ending">What the runner has seen.</param>
    /// <param name="test">The test, or null for one that is not to be reported.</param>
    [StackTraceHidden]
    public async Task EndAsync(TestEnding ending, TestDescription? test)
    {
        if (Interlocked.Exchange(ref hasEnded, 1) == 1)
        {
            return;
        }

        // A runner that has lost the test, as when its constructor throws, calls from outside it.
        using var entered = TestScope.Enter(Scope);
        var errors = new ErrorList();

        // Before closing: what the app throws because its browser is gone is no crash.
        var verdict = await JudgeAsync(ending).ConfigureAwait(false);
        if (test is not null)
        {
            await errors.RunAsync(() => Setup.AfterTestAsync(test, verdict, Browsing.OpenedPage)).ConfigureAwait(false);
            if (!verdict.HasFailed && Crashes.Crashed.IsCompleted)
            {
                verdict = await JudgeAsync(ending).ConfigureAwait(false);
            }
        }

        await CloseAsync(() => verdict with { LateErrors = errors.All }, test, errors).ConfigureAwait(false);
        if (!(ending.HasFailed && ending.IsRetold))
        {
            var thrown = new ErrorList();
            thrown.Add(verdict.Cause);
            errors.All.ToList().ForEach(thrown.Add);
            thrown.ThrowIfAny();
        }
    }

    private static bool OwnsApp(TestDescription test) => new SafeTestInfo(test).FindAttribute<OwnsAppAttribute>() is not null;

    [StackTraceHidden]
    private async Task<Verdict> JudgeAsync(TestEnding ending)
    {
        Exception? cause = null;
        try
        {
            await Crashes.VerifyAsync(ending.HasFailed || ending.IsSkipped).ConfigureAwait(false);
            Scope.Feature<BrowserWatch>().Verify(ending.HasFailed);
        }
        catch (Exception exception)
        {
            cause = exception;
        }

        var hasCrashed = Crashes.Crashed.IsCompleted && (ending.HasFailed || cause is not null);
        return new(ending, evidence.Elapsed) { Cause = cause, Crash = hasCrashed ? Crashes.Crashed.Result : null };
    }

    [StackTraceHidden]
    private async Task CloseAsync(Func<Verdict> judge, TestDescription? test, ErrorList errors)
    {
        try
        {
            var hasFailed = judge().HasFailed;
            var held = hasFailed ? FailureHints.OfHeldCalls(Scope) : [];

            // The overrides stay on until the components are disposed, so that no late call reaches a real member.
            await errors.RunAsync(() => Browsing.CloseAsync("The test has ended.", hasFailed, isReported: test is not null)).ConfigureAwait(false);
            await errors.RunAsync(app.EndAsync).ConfigureAwait(false);
            await errors.RunAsync(() => Scope.Feature<WorkerLease>().EndAsync(hasFailed)).ConfigureAwait(false);
            errors.Run(() => Conclusion.CheckUse(judge()));
            Conclusion.Record(judge, test, held, errors);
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
