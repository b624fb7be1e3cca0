using System.Diagnostics;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Blazor.Services;
using SafeTest.Browsers;
using SafeTest.Browsers.Launching;
using SafeTest.Browsers.Reuse;
using SafeTest.Core.Settings;
using SafeTest.Core.Tests;
using SafeTest.Core.Waits;
using SafeTest.Features.SignIn;
using SafeTest.Features.Snapshots;
using SafeTest.Features.Snapshots.Baselines;
using SafeTest.Features.Workers;
using SafeTest.Lifecycle.DeepLinks;
using SafeTest.Mounts;
using SafeTest.Runtime;
using SafeTest.Sessions;
using SafeTest.Setup;

namespace SafeTest.Lifecycle;

/// <summary>Puts the parts of one test together, and starts the test. <see cref="SessionEnd"/> ends it.</summary>
internal sealed class TestSession
{
    private readonly TestRun run;
    private readonly TestSettings settings;
    private readonly TestClass? testClass;
    private readonly ContextOptionsBuilder contextOptions;
    private bool hasStarted;

    /// <summary>Begins a test, which becomes the current one for the caller.</summary>
    /// <param name="run">The run that the test is part of.</param>
    /// <param name="settings">The test's settings.</param>
    /// <param name="testClass">Null for a sign-in, which is no test of the user's.</param>
    /// <param name="deepLink">Null under a test runner.</param>
    public TestSession(TestRun run, TestSettings settings, TestClass? testClass, DeepLink? deepLink)
    {
        this.run = run;
        this.settings = settings;
        this.testClass = testClass;
        IsDeepLink = deepLink is not null;
        State = new(TestScope.Begin(OnCrash));
        ScopeState.BeginTestCode();
        Hooks = new(run, settings, testClass?.Describe, areOn: !IsDeepLink);

        var appSource = deepLink?.AppFor(run.Options.App) ?? run.AppsFor(settings.Reader);
        Apps = new(State, run.Tests, appSource, settings.Reader, PrepareForAppAsync)
        {
            ContextOptions = () => run.Options.Context.Under(OwnContextOptions()),
            Extensions = run.Extensions,
        };

        Browser = new(deepLink?.Browsers ?? run.Browsers, settings.Browser);
        Contexts = new(State, Apps, Browser, settings.Reader);
        contextOptions = new(run.Options, Apps, Credentials, new SignInSession(run, settings).RunAsync);
        Page = new(State, Apps, Contexts, FirstContextOptions)
        {
            Pool = run.Pages,
            Spares = run.SparePages,
            MayReuse = MayReusePage,
        };

        Renderer = new(State, Apps, deepLink?.Viewer ?? new TestViewer(State, Browser, Page, Hooks.BeforeNavigateAsync));
        Bridge = new(State, Apps);
        Worker = new(run.Workers);
        Baselines = new(run.Baselines, settings.Reader);
        Conclusion = new(run, settings.Reader, State, Apps, Credentials, Comparisons);
        End = new(this);

        foreach (var extension in run.Extensions)
        {
            extension.BeginTest(State, run.Options.App);
        }
    }

    public bool IsDeepLink { get; }

    public TestState State { get; }

    public TestHooks Hooks { get; }

    public TestApps Apps { get; }

    public TestBrowser Browser { get; }

    public TestContexts Contexts { get; }

    public TestPage Page { get; }

    public Renderer Renderer { get; }

    public Bridge Bridge { get; }

    public WorkerLease Worker { get; }

    public TestBaselines Baselines { get; }

    public ScreenshotComparisons Comparisons { get; } = new();

    public Credentials Credentials { get; } = new();

    public TestConclusion Conclusion { get; }

    public SessionEnd End { get; }

    /// <summary>The role of the test's own browser context.</summary>
    private SignedInAsAttribute? Role => testClass is null ? null : RoleChoice.Of(testClass.Type, hasStarted ? testClass.Describe() : null);

    /// <summary>
    /// Waits for the run's set-up and for the test's turn. Throws if a setting, the set-up class or the test's role is wrong.
    /// </summary>
    [StackTraceHidden]
    public async Task StartAsync(TestDescription test)
    {
        await Task.Run(ApplySettingsAsync).ConfigureAwait(false);
        hasStarted = true;
        await Hooks.BeginRunAsync().ConfigureAwait(false);
        if (!IsDeepLink && Role is { } role)
        {
            run.Options.Roles.Require(role.Role);
        }

        await run.Turns.WaitAsync(State.Scope, isAlone: OwnsApp(test)).ConfigureAwait(false);
        await OwnAppIfMarkedAsync(test).ConfigureAwait(false);
    }

    public Task OwnAppIfMarkedAsync(TestDescription test) => OwnsApp(test) ? Apps.OwnAsync() : Task.CompletedTask;

    /// <summary>Ends a test that is another shard's, before it has started.</summary>
    public void Skip()
    {
        State.Scope.End();
        run.Reports.For(settings.Reader).Begin();
    }

    /// <summary>Opens a context besides the test's own.</summary>
    public async Task<IBrowserContext> NewContextAsync(Func<BrowserNewContextOptions> options, SignedInAsAttribute? role)
    {
        var recipe = await Contexts.RecipeAsync(() => contextOptions.CompleteAsync(options, role)).ConfigureAwait(false);
        return await Contexts.OpenAsync(recipe).ConfigureAwait(false);
    }

    private static bool OwnsApp(TestDescription test) => new SafeTestInfo(test).FindAttribute<OwnsAppAttribute>() is not null;

    /// <summary>Sets what Playwright holds for the whole process.</summary>
    private async Task ApplySettingsAsync()
    {
        run.Settings.CheckNames();
        var playwright = PlaywrightSettings.Read(settings.Reader);
        if (playwright.ExpectTimeout is { } timeout)
        {
            ExpectTimeout.SetFromSettings(timeout);
        }

        if (playwright.TestIdAttribute is { } attribute && !IsDeepLink)
        {
            var driver = await Browser.DriverAsync().ConfigureAwait(false);
            driver.Selectors.SetTestIdAttribute(attribute);
        }
    }

    [StackTraceHidden]
    private async Task PrepareForAppAsync()
    {
        await Hooks.BeginRunAsync().ConfigureAwait(false);
        State.Scope.SharesCaches |= run.Options.App.ShareCaches;
    }

    private BrowserNewContextOptions OwnContextOptions() =>
        testClass is null ? run.Options.Context.Defaults(settings.Reader) : testClass.ContextOptions();

    private Task<BrowserNewContextOptions> FirstContextOptions() => contextOptions.CompleteAsync(OwnContextOptions, Role);

    private bool MayReusePage() =>
        testClass is not null && ReuseSettings.Read(settings.Reader).Allows(testClass.Type, testClass.DescribeIfKnown());

    private void OnCrash(Crash crash)
    {
        State.Crashes.Report(crash);
        if (State.Crashes.Crashed is { IsCompleted: true, Result: var first })
        {
            // The one way to cut short whatever Playwright call the test is waiting in.
            _ = Task.Run(() => Contexts.CloseAsync(AppCrashedException.Describe(first), hasFailed: true));
        }
    }
}
