using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.Playwright;
using SafeTest.Core;
using SafeTest.Core.Settings;
using SafeTest.Core.Tests;
using SafeTest.Hosting;
using SafeTest.Points;
using SafeTest.Protocol;

namespace SafeTest.Apps;

/// <summary>One test's apps, by name. None is started or linked to until the test needs it.</summary>
internal sealed class TestApps
{
    private readonly ConcurrentDictionary<string, Lazy<Task<IAppUnderTest>>> opened = new();
    private readonly TestState test;
    private readonly Assembly tests;
    private readonly IAppSource source;
    private readonly SettingsReader settings;
    private readonly Func<Task> beginRun;
    private readonly LinkedPages pages;

    /// <param name="test">The test.</param>
    /// <param name="tests">The test's assembly.</param>
    /// <param name="source">Gives the apps.</param>
    /// <param name="settings">The test's settings.</param>
    /// <param name="beginRun">Waits for <c>BeforeAll</c>, since a constructor can ask for an app before its test has started.</param>
    public TestApps(TestState test, Assembly tests, IAppSource source, SettingsReader settings, Func<Task> beginRun)
    {
        this.test = test;
        this.tests = tests;
        this.source = source;
        this.settings = settings;
        this.beginRun = beginRun;
        pages = new LinkedPages(test, settings, async () => await FirstAsync().ConfigureAwait(false));
        test.Channel.Serve = pages.ServeAsync;
        test.Overrides.OnArmed = Claim;
        test.Scope.Feature<AppLinking>().EnsureAsync = () => RunsElsewhere ? FirstAsync() : Task.CompletedTask;
    }

    /// <inheritdoc cref="AppClient.ContextOptions"/>
    public required Func<BrowserNewContextOptions> ContextOptions { get; init; }

    /// <summary>The extensions of the test's assembly, which check each app before the test uses it.</summary>
    public required IReadOnlyList<ExtensionAttribute> Extensions { get; init; }

    /// <inheritdoc cref="IAppSource.RunsElsewhere"/>
    public bool RunsElsewhere => source.RunsElsewhere;

    /// <summary>Whether a page of the test has run WebAssembly.</summary>
    public bool RanInWebAssembly => pages.AnyHasRun;

    /// <summary>The apps that the test has got so far.</summary>
    private IEnumerable<IAppUnderTest> InUse =>
        from app in opened.Values
        where app is { IsValueCreated: true, Value.IsCompletedSuccessfully: true }
        select app.Value.Result;

    public static SafeTestException NoApp(Assembly tests) => new(
        $"{tests.GetName().Name} references no ASP.NET Core app, so there is nothing to open. "
        + "Add one with: dotnet add reference <path to the app's .csproj>. For an app that is already running, set SAFETEST_URL.");

    /// <summary>The app in which pages open, once it is ready for this test's requests.</summary>
    public async Task<IAppUnderTest> FirstAsync() => await FirstIfAnyAsync().ConfigureAwait(false) ?? throw NoApp(tests);

    /// <summary>Like <see cref="FirstAsync"/>, but null for tests that have no app.</summary>
    public async Task<IAppUnderTest?> FirstIfAnyAsync()
    {
        await beginRun().ConfigureAwait(false);
        return source.Names is [var first, ..] ? await ConnectAsync(first).ConfigureAwait(false) : null;
    }

    /// <summary>Lets the test's overrides reach the apps' code that belongs to no test.</summary>
    public async Task OwnAsync()
    {
        await beginRun().ConfigureAwait(false);
        foreach (var name in source.Names)
        {
            var app = await ConnectAsync(name).ConfigureAwait(false);
            app.RequireControl("[OwnsApp]");
            if (!await app.TryOwnAsync().ConfigureAwait(false))
            {
                throw new SafeTestException(
                    "[OwnsApp] cannot apply, since a test of another run or an open deep link owns this app. "
                    + "Wait for that test to end, or leave that link.");
            }
        }
    }

    /// <summary>Called once the test's browser contexts are closed, while its overrides are still on.</summary>
    public async Task EndAsync()
    {
        var errors = new ErrorList();
        errors.Run(pages.Close);
        errors.Run(test.HeldCalls.Release);
        await errors.RunAsync(test.Circuits.EndAsync).ConfigureAwait(false);
        foreach (var app in InUse)
        {
            await errors.RunAsync(app.EndAsync).ConfigureAwait(false);
        }

        errors.ThrowIfAny();
    }

    private async Task<IAppUnderTest> ConnectAsync(string name)
    {
        var opening = opened.GetOrAdd(name, _ => new(() => source.OpenAsync(name, new(test, settings, pages, ContextOptions))));
        var app = await opening.Value.ConfigureAwait(false);
        Check(app, test.Overrides.All.Select(point => point.Info));
        await app.ConnectAsync().ConfigureAwait(false);
        return app;
    }

    private void Claim(PointInfo point)
    {
        foreach (var app in InUse)
        {
            Check(app, [point]);
            app.Claim(point);
        }
    }

    private void Check(IAppUnderTest app, IEnumerable<PointInfo> overridden)
    {
        foreach (var extension in Extensions)
        {
            extension.Check(app, overridden);
        }
    }
}
