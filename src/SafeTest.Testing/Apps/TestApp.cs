using System.Reflection;
using Microsoft.Playwright;
using SafeTest.Apps.Linked;
using SafeTest.AspNetCore.Background;
using SafeTest.AspNetCore.Circuits;
using SafeTest.AspNetCore.Requests;
using SafeTest.Core;
using SafeTest.Core.Points;
using SafeTest.Protocol;
using SafeTest.Runtime;

namespace SafeTest.Apps;

/// <summary>One test's part in the app: its links to other processes, and its circuits.</summary>
internal sealed class TestApp
{
    private readonly TestScope test;
    private readonly Assembly tests;
    private readonly Settings settings;
    private readonly RemotePages remotePages;
    private readonly RemoteApp remoteApp;

    public TestApp(TestScope test, Assembly tests, Settings settings, Func<BrowserNewContextOptions> contextOptions)
    {
        (this.test, this.tests, this.settings) = (test, tests, settings);
        remotePages = new RemotePages(test, settings, () => Running);
        remoteApp = new RemoteApp(test, tests, settings, remotePages, contextOptions);
        test.Feature<TestOverrides>().OnArmed = remoteApp.OnArmed;
        test.Feature<TestChannel>().Serve = remotePages.ServeAsync;
    }

    /// <summary>Whether the tests have an app at all.</summary>
    public bool Exists => RunningApp.IsNamedBy(tests) || RunningApp.RunsElsewhere(settings);

    /// <summary>The app, once it is ready for this test's requests.</summary>
    public Task<RunningApp> Running
    {
        get
        {
            // The set-up class has run by now, which it need not have when the test began.
            test.SharesCaches |= settings.Options.App.ShareCaches;
            return RunningApp.RunsElsewhere(settings) ? remoteApp.OpenAsync() : RunningApp.OfAsync(tests, settings);
        }
    }

    /// <summary>Lets the test's overrides reach the app's code that belongs to no test.</summary>
    public async Task OwnAsync(RunningApp app)
    {
        var isTaken = app.LinkFor("[OwnsApp]") is { } link ? await link.OwnAsync().ConfigureAwait(false) : AppOwnership.TryTake(test, app.Services);
        if (!isTaken)
        {
            throw new SafeTestException(
                "[OwnsApp] cannot apply, since a test of another run or an open deep link owns this app. Wait for that test to end, or leave that link.");
        }
    }

    /// <summary>Called for each of the test's browser contexts, before its first page.</summary>
    public Task JoinAsync(IBrowserContext context) => remoteApp.JoinAsync(context);

    /// <summary>Called once the test's browser contexts are closed, while its overrides are still on.</summary>
    public async Task EndAsync()
    {
        var errors = new ErrorList();
        errors.Run(remotePages.Close);
        errors.Run(test.Feature<HeldCalls>().Release);
        await errors.RunAsync(test.Feature<TestCircuits>().EndAsync).ConfigureAwait(false);
        await errors.RunAsync(remoteApp.EndAsync).ConfigureAwait(false);
        errors.ThrowIfAny();
    }
}
