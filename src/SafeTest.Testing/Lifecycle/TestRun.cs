using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using SafeTest.Browsers.Reuse;
using SafeTest.Core;
using SafeTest.Core.Hooks;
using SafeTest.Core.Settings;
using SafeTest.Core.Waits;
using SafeTest.Features.Reporting;
using SafeTest.Hosting;
using SafeTest.Lifecycle.Setup;
using SafeTest.Sessions;

namespace SafeTest.Setup;

/// <summary>All tests of one assembly, as far as they share a <see cref="SafeTestSetup"/>. Not for use in source code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[StackTraceHidden]
public sealed class TestRun
{
    private static readonly ConcurrentDictionary<Assembly, Lazy<TestRun>> All = new();

    private readonly Assembly tests;
    private readonly Lock gate = new();
    private (SafeTestRun Run, Task<SafeTestRun> Ready)? begun;
    private int hasEnded;

    private TestRun(Assembly tests)
    {
        this.tests = tests;
        Configured = Detached.Run(() =>
        {
            // The other places of a setting cannot be read until the set-up class has run.
            WaitLimit.Length = new Settings(_ => null) { Sources = [SettingSource.Environment] }.WaitTimeout;
            return WaitLimit.WaitAsync(Task.Run(() => SetupClass.Configure(SetupClass.TypesOf(tests), Options)), "the set-up class's Configure");
        });

        // A failure is for each test to throw as it starts. Settings stay readable, so that the report has those tests.
        Configured.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
    }

    internal SafeTestOptions Options { get; } = new();

    /// <summary>Complete, and faulted if the set-up class is wrong or has thrown.</summary>
    internal Task Configured { get; }

    /// <summary>For a test runner's adapter: the last test of an assembly has ended. Throws if a hook does. A second call does nothing.</summary>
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

    /// <summary>Runs <c>BeforeAll</c> for the first caller. All get its outcome.</summary>
    internal Task<SafeTestRun> BeginAsync(Settings settings)
    {
        lock (gate)
        {
            if (begun is null)
            {
                var run = new SafeTestRun(tests, settings);
                begun = (run, Detached.Run(() => PrepareAsync(run)));
            }

            return begun.Value.Ready;
        }
    }

    private async Task<SafeTestRun> PrepareAsync(SafeTestRun run)
    {
        await Configured;
        await Options.BeforeAllHooks.PrepareAsync(run);
        Options.App.ThrowIfChangedSinceStart();

        // Not only at the app's start, or a test's own relative paths would depend on the order of the tests.
        if (Options.App.RunInContentRoot && tests.GetCustomAttribute<AppUnderTestAttribute>() is { } app && Directory.Exists(app.ContentRoot))
        {
            TestProcess.MoveTo(app.ContentRoot);
        }

        return run;
    }

    private async Task EndAsync()
    {
        if (begun is not var (run, ready) || Configured.IsFaulted || Interlocked.Exchange(ref hasEnded, 1) == 1)
        {
            return;
        }

        // The tests may all have timed out while BeforeAll was still starting what AfterAll stops.
        await ((Task)ready.WaitAsync(TimeSpan.FromSeconds(30))).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        // A server that a hook stops would wait for the connections of the pages that are kept.
        await PagePool.CloseAllAsync().ConfigureAwait(false);
        if (await Detached.Run(() => Options.AfterAllHooks.CleanUpAsync(run)).ConfigureAwait(false) is { Count: > 0 } errors)
        {
            var setup = SetupClass.TypesOf(tests).First(type => !type.IsAbstract && type.IsSubclassOf(typeof(SafeTestSetup)));
            var hook = new TestDescription(setup, nameof(Options.AfterAll), null, nameof(Options.AfterAll));
            RunReport.AddFailure(hook, errors, Console.WriteLine, run.Settings);
            throw HookFailure.InFull(nameof(Options.AfterAll), errors);
        }
    }
}
