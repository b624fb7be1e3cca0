using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Apps.Configured;
using SafeTest.Apps.InProcess;
using SafeTest.AspNetCore.Requests;
using SafeTest.Browsers.Driver;
using SafeTest.Browsers.Launching;
using SafeTest.Browsers.Reuse;
using SafeTest.Core;
using SafeTest.Core.Hooks;
using SafeTest.Core.Settings;
using SafeTest.Core.Waits;
using SafeTest.Features.Reporting;
using SafeTest.Features.Snapshots.Baselines;
using SafeTest.Features.Workers;
using SafeTest.Hosting;
using SafeTest.Lifecycle;
using SafeTest.Lifecycle.Setup;
using SafeTest.Mounts.Mvc;
using SafeTest.Sessions;

namespace SafeTest.Setup;

/// <summary>
/// All tests of one assembly, and what they share: the set-up class, apps, browsers and pages. Not for use in source code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[StackTraceHidden]
public sealed class TestRun
{
    private static readonly ConcurrentDictionary<Assembly, Lazy<TestRun>> All = new();
    private static readonly TimeSpan BeforeAllLimit = TimeSpan.FromSeconds(30);

    private readonly StartedApps startedApps;
    private readonly Lock gate = new();
    private Beginning? beginning;
    private int hasEnded;

    private TestRun(Assembly tests)
    {
        Tests = tests;
        Extensions = [.. tests.GetCustomAttributes<ExtensionAttribute>()];
        startedApps = new(Options.App, AddServices);
        Reports = new(tests, Options.App, Options.Context);
        Settings = new(tests, Options);
        Configured = Detached.Run(ConfigureAsync);

        // A failure is for each test to throw as it starts. Settings stay readable, so that the report has those tests.
        Configured.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
    }

    internal Assembly Tests { get; }

    internal IReadOnlyList<ExtensionAttribute> Extensions { get; }

    internal SafeTestOptions Options { get; } = new();

    /// <summary>Complete, and faulted if the set-up class is wrong or has thrown.</summary>
    internal Task Configured { get; }

    internal SettingsOfRun Settings { get; }

    internal BrowserPool Browsers { get; } = new(new PlaywrightDriver().GetAsync);

    internal PagePool Pages { get; } = new();

    internal SparePages SparePages { get; } = new();

    internal WorkerPool Workers { get; } = new();

    internal AppTurns Turns { get; } = new();

    internal BaselineOwners Baselines { get; } = new();

    internal RunReports Reports { get; }

    /// <summary>
    /// For a test runner's adapter: the last test of an assembly has ended. Throws if a hook does. A second call does nothing.
    /// </summary>
    public static async Task EndAsync(Assembly tests)
    {
        try
        {
            if (All.TryGetValue(tests, out var run))
            {
                await run.Value.EndAsync().ConfigureAwait(false);
            }
        }
        finally
        {
            TestProcess.Restore();
        }
    }

    internal static TestRun Of(Assembly tests) => All.GetOrAdd(tests, _ => new(() => new(tests))).Value;

    /// <summary>Reports the failure of a test that has no instance, or of a step that many tests share.</summary>
    internal static void ReportFailure(TestDescription test, IEnumerable<Exception> errors, Action<string> write)
    {
        var run = Of(test.Class.Assembly);
        run.Reports.AddFailure(run.Settings.ReaderFor(_ => null), test, errors, write);
    }

    internal ConfiguredApps AppsFor(SettingsReader settings)
    {
        var bare = Extensions.Select(extension => extension.App).FirstOrDefault(app => app is not null);
        return new(Tests, new(settings, Options.App), startedApps, bare);
    }

    /// <summary>Runs <c>BeforeAll</c> for the first caller, with that caller's settings. All get its outcome.</summary>
    internal Task<SafeTestRun> BeginAsync(TestSettings settings)
    {
        lock (gate)
        {
            if (beginning is null)
            {
                var run = new SafeTestRun(Tests, AppsFor(settings.Reader), new(Browsers, settings.Browser));
                beginning = new(run, settings.Reader, Detached.Run(() => PrepareAsync(run)));
            }

            return beginning.Ready;
        }
    }

    private void AddServices(IServiceCollection services)
    {
        ViewRequests.AddTo(services);
        if (Extensions.Count > 0)
        {
            WebRootOverlay.AddTo(services);
        }
    }

    private Task ConfigureAsync()
    {
        // The other places of a setting cannot be read until the set-up class has run.
        WaitLimit.Length = WaitLimit.Read(new([SettingSource.Environment]));
        return WaitLimit.RunAsync(Configure, "the set-up class's Configure");

        Task Configure()
        {
            SetupClass.Configure(SetupClass.TypesOf(Tests), Options);
            return Task.CompletedTask;
        }
    }

    private async Task<SafeTestRun> PrepareAsync(SafeTestRun run)
    {
        await Configured;
        await Options.BeforeAllHooks.PrepareAsync(run);
        Options.App.ThrowIfChangedSinceStart();

        // Not only at the app's start, or a test's own relative paths would depend on the order of the tests.
        var app = Options.App.RunInContentRoot ? Tests.GetCustomAttribute<AppUnderTestAttribute>() : null;
        if (app is not null && Directory.Exists(app.ContentRoot))
        {
            TestProcess.MoveTo(app.ContentRoot);
        }

        return run;
    }

    private async Task EndAsync()
    {
        if (beginning is not var (run, settings, ready) || Configured.IsFaulted || Interlocked.Exchange(ref hasEnded, 1) == 1)
        {
            return;
        }

        // The tests may all have timed out while BeforeAll was still starting what AfterAll stops.
        await ((Task)ready.WaitAsync(BeforeAllLimit)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        // A server that a hook stops would wait for the connections of the reused pages.
        await Pages.CloseAllAsync().ConfigureAwait(false);

        var errors = await Detached.Run(() => Options.AfterAllHooks.CleanUpAsync(run)).ConfigureAwait(false);
        if (errors.Count > 0)
        {
            const string Hook = nameof(Options.AfterAll);
            var setup = SetupClass.TypesOf(Tests).First(SetupClass.IsSetup);
            Reports.AddFailure(settings, new(setup, Hook, null, Hook), errors, Console.WriteLine);
            throw HookFailure.InFull(Hook, errors);
        }
    }

    private sealed record Beginning(SafeTestRun Run, SettingsReader Settings, Task<SafeTestRun> Ready);
}
