using System.Diagnostics;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.Playwright;
using SafeTest.Browsers.Contexts;
using SafeTest.Browsers.Launching;
using SafeTest.Core.Waits;
using SafeTest.Lifecycle;
using SafeTest.Lifecycle.DeepLinks;
using SafeTest.Mounts.Blazor;
using SafeTest.Sessions;
using SafeTest.Setup;

namespace SafeTest;

/// <summary>All of <c>SafePageTest</c> that is the same for every test runner. An instance is one test.</summary>
public abstract partial class SafePageTestBase : IHandleEvent
{
    private readonly TestRun run;
    private readonly TestSettings settings;
    private readonly MountSettings mountSettings;
    private bool hasStarted;

    /// <summary>Begins the test's scope. A scope that a constructor begins flows into the test, unlike an async initializer's.</summary>
    protected SafePageTestBase()
    {
        run = TestRun.Of(GetType().Assembly);
        var reader = run.Settings.ReaderFor(ReadRunnerSetting);
        var browser = new BrowserSettings(reader) { OwnLaunchOptions = LaunchOptionsAsync, OwnConnectOptions = ConnectOptionsAsync };
        settings = new(reader, browser);
        mountSettings = new(reader, run.Tests);
        var testClass = new TestClass(GetType(), ContextOptions, DescribeTest, () => KnownTest);
        Session = new(run, settings, testClass, DeepLink.Current);
    }

    /// <summary>This test's page. It is opened on first use.</summary>
    public IPage Page => Wait(Started.Page.GetAsync());

    /// <summary>This test's own browser context. It is opened on first use.</summary>
    public IBrowserContext Context => Wait(Started.Page.GetContextAsync());

    /// <summary>
    /// The browser, which all tests share. For a second context that has this test's overrides, use <see cref="NewContextAsync"/>.
    /// </summary>
    public IBrowser Browser => BrowserContexts.ForTest(
        Wait(Started.Browser.GetAsync()).Browser,
        settings.Reader,
        options => Session.NewContextAsync(() => options, null));

    /// <summary>The address of the running app. An <see cref="HttpClient"/> request to it has this test's overrides.</summary>
    public Uri AppUrl => Wait(Started.Apps.FirstAsync()).Running.Url;

    /// <summary>The running app's root services, which all tests share.</summary>
    public IServiceProvider AppServices => Wait(Started.Apps.FirstAsync()).Running.Services;

    internal TestSession Session { get; }

    /// <summary>Sets how long assertions wait, Playwright's and those on calls, for all tests.</summary>
    /// <param name="timeout">Milliseconds.</param>
    public static void SetDefaultExpectTimeout(float timeout) => ExpectTimeout.SetFromCode(timeout);

    /// <summary>Playwright's assertions on an element.</summary>
    public static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    /// <summary>Playwright's assertions on a page.</summary>
    public static IPageAssertions Expect(IPage page) => Assertions.Expect(page);

    /// <summary>Playwright's assertions on a response.</summary>
    public static IAPIResponseAssertions Expect(IAPIResponse response) => Assertions.Expect(response);

    /// <summary>Assertions on the calls of a spy or an override point.</summary>
    public static TAssertions Expect<TAssertions>(ICallSource<TAssertions> pointOrSpy) => pointOrSpy.CreateAssertions();

    /// <summary>
    /// The options of this test's browser context, such as its viewport, locale or stored sign-in.
    /// Those that it leaves unset come from the project's <see cref="SafeTestSetup"/>.
    /// </summary>
    public virtual BrowserNewContextOptions ContextOptions() => run.Options.Context.Defaults(settings.Reader);

    /// <summary>
    /// Opens another browser context that belongs to this test, such as a second user's. It has no role, and closes with the test.
    /// </summary>
    public Task<IBrowserContext> NewContextAsync(BrowserNewContextOptions? options = null) =>
        Started.NewContextAsync(() => options ?? ContextOptions(), null);

    /// <summary>
    /// Opens another browser context that belongs to this test, signed in as a role that <c>SafeTestOptions.SignIn</c> has named.
    /// </summary>
    public Task<IBrowserContext> NewSignedInContextAsync(string role, BrowserNewContextOptions? options = null) =>
        Started.NewContextAsync(() => options ?? ContextOptions(), new(role));

    /// <summary>Opens the whole app and waits until it is interactive.</summary>
    /// <param name="url">The address, such as <c>/orders/7</c>.</param>
    /// <param name="options">The time limit, and where components in Auto mode run.</param>
    /// <returns>The page's body.</returns>
    public Task<ILocator> RenderAsync(string? url = null, RenderOptions? options = null) =>
        WholeApp.RenderAsync(Session.Renderer, mountSettings, null, (options ?? new()).At(url));

    /// <summary>Opens the whole app inside a wrapper, as in <c>app => @&lt;Theme Dark="true"&gt;@app&lt;/Theme&gt;</c>.</summary>
    /// <returns>The page's body.</returns>
    public Task<ILocator> RenderAsync(RenderFragment<RenderFragment> wrapper, RenderOptions? options = null) =>
        WholeApp.RenderAsync(Session.Renderer, mountSettings, wrapper ?? throw new ArgumentNullException(nameof(wrapper)), options);

    /// <summary>Mounts Razor markup in the running app and waits until it is interactive.</summary>
    /// <returns>The element around the markup.</returns>
    public Task<ILocator> RenderAsync(RenderFragment markup, RenderOptions? options = null) =>
        MountAsync(markup ?? throw new ArgumentNullException(nameof(markup)), null, options);

    /// <summary>Mounts something that another of SafeTest's packages describes, and waits until it is rendered.</summary>
    /// <returns>The element around the mount.</returns>
    [OverloadResolutionPriority(-1)]
    public Task<ILocator> RenderAsync(IMountable content, RenderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(content);
        return content.RenderAsync(Session.Renderer, options ?? new());
    }

    /// <summary>
    /// Mounts one component in the running app, with its document, layout, services and user, and waits until it is interactive.
    /// </summary>
    /// <returns>The element around the component.</returns>
    public Task<ILocator> RenderAsync<TComponent>(Action<ComponentParameters<TComponent>>? parameters = null, RenderOptions? options = null)
        where TComponent : IComponent
    {
        var markup = ComponentParameters<TComponent>.Build(parameters, Session.State.StagePlan.NotifyChanged);
        return MountAsync(markup.Render, markup, options);
    }

    /// <summary>Mounts one component that needs no parameters.</summary>
    /// <returns>The element around the component.</returns>
    public Task<ILocator> RenderAsync<TComponent>(RenderOptions options)
        where TComponent : IComponent => RenderAsync<TComponent>(null, options);

    /// <summary>
    /// Declares that the app will not handle an exception of this type. Such a crash then does not fail the test, and its absence does.
    /// </summary>
    public ExpectedCrash<TException> ExpectCrash<TException>()
        where TException : Exception => Session.State.Crashes.Expect<TException>();

    // Razor makes the test the receiver of the callbacks in its markup. Like a component, it renders again after each.
    async Task IHandleEvent.HandleEventAsync(EventCallbackWorkItem item, object? arg)
    {
        var handling = item.InvokeAsync(arg);
        Session.State.StagePlan.NotifyChanged();
        if (!handling.IsCompletedSuccessfully)
        {
            await handling;
            Session.State.StagePlan.NotifyChanged();
        }
    }

    /// <summary>Lets a .razor file inherit this class. Markup outside its <c>@code</c> block is not rendered.</summary>
    protected virtual void BuildRenderTree(RenderTreeBuilder builder)
    {
    }

    /// <summary>For a test runner's adapter: a setting from the runner's own configuration.</summary>
    protected abstract string? ReadRunnerSetting(string name);

    /// <summary>For a test runner's adapter: which test this is. It is not asked before the test's constructor has ended.</summary>
    protected abstract TestDescription DescribeTest();

    /// <summary>
    /// For a test runner's adapter: the test is about to run, and belongs to this run.
    /// Waits for the set-up of the whole run, and throws if that has failed.
    /// </summary>
    protected Task StartTestAsync()
    {
        hasStarted = true;
        return Session.StartAsync(DescribeTest());
    }

    /// <summary>
    /// For a test runner's adapter: ends the test, saves its artifacts, adds it to the report, and throws if it crashed.
    /// A second call does nothing.
    /// </summary>
    [StackTraceHidden]
    protected Task EndTestAsync(TestEnding ending) =>
        Session.End.RunAsync(ending ?? throw new ArgumentNullException(nameof(ending)), DescribeTest());

    /// <summary>
    /// Ends a test that no runner knows of, with no artifacts and no entry in the report, and throws if it crashed.
    /// A second call does nothing.
    /// </summary>
    /// <param name="hasFailed">Whether the test has failed.</param>
    /// <param name="write">Writes a line to the test's output.</param>
    [StackTraceHidden]
    protected Task EndTestAsync(bool hasFailed, Action<string> write) =>
        Session.End.RunAsync(new() { HasFailed = hasFailed, Write = write }, null);

    [StackTraceHidden]
    private static T Wait<T>(Task<T> task) => task.GetAwaiter().GetResult();

    private Task<ILocator> MountAsync(RenderFragment content, ComponentMarkup? named, RenderOptions? options) =>
        ComponentMount.RenderAsync(Session.Renderer, mountSettings, content, named, options);
}
