using System.Diagnostics;
using System.Reflection;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Core.Hooks;
using SafeTest.Core.Waits;
using SafeTest.Features.Reporting;
using SafeTest.Features.SignIn;
using SafeTest.Lifecycle.DeepLinks;
using SafeTest.Sessions;
using SafeTest.Setup;

namespace SafeTest.Lifecycle;

/// <summary>What the set-up class means for one test. For a deep link no hook runs: its app is running already, and its browser is the visitor's.</summary>
/// <param name="tests">The tests' assembly.</param>
/// <param name="settings">This test's settings.</param>
/// <param name="testClass">Null for a sign-in, which is no test of the user's.</param>
/// <param name="describe">Likewise.</param>
[StackTraceHidden]
internal sealed class TestSetup(Assembly tests, Settings settings, Type? testClass = null, Func<TestDescription>? describe = null)
{
    private readonly bool isVisit = DeepLinkTest.Current is not null;
    private bool hasStarted;
    private SafeTestRun? run;

    /// <summary>The role of the test's own browser context.</summary>
    public SignedInAsAttribute? Role => testClass is null ? null : RoleChoice.Of(testClass, hasStarted ? describe!() : null);

    /// <summary>Null for an app that SafeTest has not started.</summary>
    public SafeTestApp? StartedApp => Options.App.Started;

    private SafeTestOptions Options => settings.Options;

    /// <summary>Throws if the set-up class, <c>BeforeAll</c> or the name of the test's role is wrong.</summary>
    public async Task StartAsync()
    {
        hasStarted = true;
        await BeginRunAsync().ConfigureAwait(false);
        if (!isVisit && Role is { } role)
        {
            Options.Roles.Require(role.Role);
        }
    }

    /// <summary>Waits for <c>BeforeAll</c> first, since a test's constructor can ask for the app before the test has started.</summary>
    public async Task<RunningApp> AppAsync(TestApp app)
    {
        await BeginRunAsync().ConfigureAwait(false);
        var running = await app.Running.ConfigureAwait(false);
        return isVisit && running.Address.AbsolutePath == "/" ? running with { Address = Options.App.RootAt(running.Address) } : running;
    }

    public async Task BeginRunAsync()
    {
        if (isVisit)
        {
            await TestRun.Of(tests).Configured.ConfigureAwait(false);
            return;
        }

        WaitLimit.Length = settings.WaitTimeout;
        run = await TestRun.Of(tests).BeginAsync(settings).ConfigureAwait(false);
    }

    /// <summary>A copy of a context's own options, with the set-up class's and with its role's stored sign-in.</summary>
    public async Task<BrowserNewContextOptions> CompleteAsync(BrowserNewContextOptions? own, SignedInAsAttribute? role, Credentials credentials)
    {
        var options = Options.Context.Under(own);
        options.IgnoreHTTPSErrors ??= StartedApp?.Certificate is null ? null : true;
        if (role is not null)
        {
            options.StorageState = (options.StorageState ?? options.StorageStatePath) is null ? await Options.Roles.StateAsync(role, tests, settings).ConfigureAwait(false) : throw new SafeTestException(
                $"The context is to be signed in as '{role.Role}', and its options have a storage state of their own. Remove that, or mark the test [SignedOut].");
        }

        credentials.Note(options, Options.Context.Alone(), role is null ? null : options.StorageState);
        return options;
    }

    /// <summary>To be called each time that a page is about to show the app or a mount, whether or not it loads again.</summary>
    public async Task BeforeNavigateAsync(IPage page, Uri url)
    {
        if (run is not null && describe is not null && Options.BeforeNavigateHooks.Count > 0)
        {
            await Options.BeforeNavigateHooks.PrepareAsync(new(new(describe()), await run.GetAppAsync().ConfigureAwait(false), page, url)).ConfigureAwait(false);
        }
    }

    /// <summary>Runs every hook, and throws what they threw as one exception.</summary>
    public async Task AfterTestAsync(TestDescription test, Verdict verdict, IPage? page)
    {
        if (run is null)
        {
            return;
        }

        var errors = await Options.AfterTestHooks.CleanUpAsync(new(new(test), run, verdict.Ending.Write)
        {
            Outcome = verdict.HasFailed ? SafeTestOutcome.Failed : verdict.Ending.IsSkipped ? SafeTestOutcome.Skipped : SafeTestOutcome.Passed,
            Error = verdict.Crash?.Exception ?? (verdict.Ending.Error is { } error ? ErrorText.Unwrap(error) : verdict.Cause),
            Page = verdict.Crash is null && page is { IsClosed: false } ? page : null,
        }).ConfigureAwait(false);
        if (errors.Count > 0)
        {
            throw HookFailure.InFull(nameof(Options.AfterTest), errors);
        }
    }
}
