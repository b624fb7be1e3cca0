using System.Reflection;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Browsers.Launching;

namespace SafeTest;

/// <summary>What <c>BeforeAll</c> and <c>AfterAll</c> get. The app and the browser start only when a hook or a test asks for them.</summary>
public sealed class SafeTestRun
{
    private readonly Settings settings;

    internal SafeTestRun(Assembly tests, Settings settings) => (TestAssembly, this.settings) = (tests, settings);

    /// <summary>The assembly whose tests are running.</summary>
    public Assembly TestAssembly { get; }

    internal Settings Settings => settings;

    /// <summary>The app, which starts if it has not yet. After that, <see cref="SafeTestOptions.App"/> cannot change.</summary>
    public async Task<SafeTestApp> GetAppAsync()
    {
        var running = await RunningApp.OfAsync(TestAssembly, settings).ConfigureAwait(false);
        return settings.Options.App.Started ?? new(running);
    }

    /// <summary>The browser that the tests share. Close the contexts that you open in it.</summary>
    public async Task<IBrowser> GetBrowserAsync() => (await SharedBrowser.GetAsync(BrowserChoice.From(settings)).ConfigureAwait(false)).Browser;
}
