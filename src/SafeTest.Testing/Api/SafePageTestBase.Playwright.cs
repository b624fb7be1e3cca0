using System.ComponentModel;
using Microsoft.Playwright;
using SafeTest.Browsers.Contexts;
using SafeTest.Browsers.Driver;

namespace SafeTest;

// The rest of what Playwright's PageTest has, so that a class can move by changing its base.
public abstract partial class SafePageTestBase
{
    /// <summary>Playwright itself, which all tests share.</summary>
    /// <remarks>
    /// A request to the app from one of its <see cref="IPlaywright.APIRequest"/> contexts has the overrides of the test that makes it.
    /// <see cref="ISelectors.SetTestIdAttribute"/> holds for the test that calls it.
    /// </remarks>
    public IPlaywright Playwright => field ??= OwnPlaywright.Around(RequestTokens.AddTo(Wait(Session.Browser.DriverAsync())));

    /// <summary>The browser that the settings choose: <c>chromium</c>, <c>firefox</c> or <c>webkit</c>.</summary>
    public string BrowserName => settings.Browser.Name;

    /// <summary>Playwright's launcher of that browser.</summary>
    public IBrowserType BrowserType => Playwright[BrowserName];

    /// <summary>A number from 1 that no other running test has. A later test may get it again.</summary>
    public int WorkerIndex => Session.Worker.Worker.Index;

    /// <summary>Playwright's assertions on an element, with a message for their failure.</summary>
    public static ILocatorAssertions Expect(ILocator locator, string message) => Assertions.Expect(locator, message);

    /// <summary>Playwright's assertions on a page, with a message for their failure.</summary>
    public static IPageAssertions Expect(IPage page, string message) => Assertions.Expect(page, message);

    /// <summary>Playwright's assertions on a response, with a message for their failure.</summary>
    public static IAPIResponseAssertions Expect(IAPIResponse response, string message) => Assertions.Expect(response, message);

    /// <summary><see cref="NewContextAsync"/>, as Playwright's classes for NUnit and xUnit name it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task<IBrowserContext> NewContext(BrowserNewContextOptions? options = null) => NewContextAsync(options);

    /// <summary>
    /// Launch options that replace the settings' options, or null to use the settings. Tests with equal options share a browser.
    /// </summary>
    public virtual Task<BrowserTypeLaunchOptions?> LaunchOptionsAsync() => Task.FromResult<BrowserTypeLaunchOptions?>(null);

    /// <summary>The address and options of a Playwright server that replaces the settings' server, or null to use the settings.</summary>
    public virtual Task<(string, BrowserTypeConnectOptions?)?> ConnectOptionsAsync() =>
        Task.FromResult<(string, BrowserTypeConnectOptions?)?>(null);

    /// <summary>Gives the service that an earlier test with this <see cref="WorkerIndex"/> has made, or makes it.</summary>
    /// <remarks>
    /// If the service has a <c>ResetAsync()</c>, that is called after a test that passed.
    /// If it has a <c>DisposeAsync()</c>, that is called after a test that failed, and when the process ends.
    /// </remarks>
    public Task<T> RegisterService<T>(string name, Func<Task<T>> factory)
        where T : class => Session.Worker.Worker.ServiceAsync(name, factory ?? throw new ArgumentNullException(nameof(factory)));
}
