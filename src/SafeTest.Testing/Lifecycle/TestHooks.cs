using System.Diagnostics;
using Microsoft.Playwright;
using SafeTest.Core.Hooks;
using SafeTest.Core.Waits;
using SafeTest.Features.Reporting;
using SafeTest.Report.Format;
using SafeTest.Sessions;
using SafeTest.Setup;

namespace SafeTest.Lifecycle;

/// <summary>Runs the set-up class's hooks for one test.</summary>
/// <param name="run">The run.</param>
/// <param name="settings">The test's settings.</param>
/// <param name="describe">Null for a sign-in, which is no test of the user's.</param>
/// <param name="areOn">False for a deep link, whose app is running already and whose browser is a person's.</param>
[StackTraceHidden]
internal sealed class TestHooks(TestRun run, TestSettings settings, Func<TestDescription>? describe, bool areOn)
{
    private SafeTestRun? begun;

    /// <summary>Waits for <c>BeforeAll</c>. Throws if that or the set-up class has failed.</summary>
    public async Task BeginRunAsync()
    {
        if (!areOn)
        {
            await run.Configured.ConfigureAwait(false);
            return;
        }

        WaitLimit.Length = WaitLimit.Read(settings.Reader);
        begun = await run.BeginAsync(settings).ConfigureAwait(false);
    }

    /// <summary>To be called each time that a page is about to show the app or a mount, whether or not it loads again.</summary>
    public async Task BeforeNavigateAsync(IPage page, Uri url)
    {
        var hooks = run.Options.BeforeNavigateHooks;
        if (begun is not null && describe is not null && hooks.Count > 0)
        {
            var test = new SafeTestInfo(describe());
            var app = await begun.GetAppAsync().ConfigureAwait(false);
            await hooks.PrepareAsync(new(test, app, page, url)).ConfigureAwait(false);
        }
    }

    /// <summary>Runs every hook, and throws what they threw as one exception.</summary>
    public async Task AfterTestAsync(TestDescription test, Verdict verdict, IPage? page)
    {
        if (begun is null)
        {
            return;
        }

        var result = new SafeTestResult(new(test), begun, verdict.Ending.Write)
        {
            Outcome = OutcomeOf(verdict),
            Error = verdict.Crash?.Exception ?? (verdict.RunnerErrors is [var error] ? error : verdict.Cause),
            Page = verdict.Crash is null && page is { IsClosed: false } ? page : null,
        };
        var errors = await run.Options.AfterTestHooks.CleanUpAsync(result).ConfigureAwait(false);
        if (errors.Count > 0)
        {
            throw HookFailure.InFull(nameof(SafeTestOptions.AfterTest), errors);
        }
    }

    private static SafeTestOutcome OutcomeOf(Verdict verdict) => verdict.Status switch
    {
        Status.Failed => SafeTestOutcome.Failed,
        Status.Skipped => SafeTestOutcome.Skipped,
        _ => SafeTestOutcome.Passed,
    };
}
