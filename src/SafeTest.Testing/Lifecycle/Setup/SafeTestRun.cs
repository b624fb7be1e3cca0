using System.Reflection;
using Microsoft.Playwright;
using SafeTest.Apps.Configured;
using SafeTest.Browsers.Launching;

namespace SafeTest;

/// <summary>
/// What <c>BeforeAll</c> and <c>AfterAll</c> get. The app and the browser start only when a hook or a test asks for them.
/// </summary>
public sealed class SafeTestRun
{
    private readonly ConfiguredApps apps;
    private readonly TestBrowser browser;

    internal SafeTestRun(Assembly tests, ConfiguredApps apps, TestBrowser browser)
    {
        TestAssembly = tests;
        this.apps = apps;
        this.browser = browser;
    }

    /// <summary>The assembly whose tests are running.</summary>
    public Assembly TestAssembly { get; }

    /// <summary>The app, which starts if it has not yet. After that, <see cref="SafeTestOptions.App"/> cannot change.</summary>
    public async Task<SafeTestApp> GetAppAsync() => await apps.StartAsync().ConfigureAwait(false);

    /// <summary>The browser that the tests share. Close the contexts that you open in it.</summary>
    public async Task<IBrowser> GetBrowserAsync() => (await browser.GetAsync().ConfigureAwait(false)).Browser;
}
