using Microsoft.Playwright;
using SafeTest.Browsers.Contexts;
using SafeTest.Core.Hooks;
using SafeTest.Features.SignIn;

namespace SafeTest;

/// <summary>
/// What a <see cref="SafeTestSetup"/> sets for all tests of its project. Each hook can be added many times. Those that
/// prepare run in the order of adding until one fails. <see cref="AfterTest"/> and <c>AfterAll</c> run in reverse, all of them.
/// </summary>
public sealed class SafeTestOptions
{
    /// <summary>Settings by name, such as <c>SAFETEST_TRACE</c>. The environment and the .runsettings file win over these.</summary>
    public IDictionary<string, string?> Settings { get; } = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);

    /// <summary>How SafeTest starts the app. None of it applies to an app that is already running.</summary>
    public SafeTestAppOptions App { get; } = new();

    internal Hooks<SafeTestRun> BeforeAllHooks { get; } = new(nameof(BeforeAll));

    internal Hooks<SafeTestNavigation> BeforeNavigateHooks { get; } = new(nameof(BeforeNavigate));

    internal Hooks<SafeTestResult> AfterTestHooks { get; } = new(nameof(AfterTest));

    internal Hooks<SafeTestRun> AfterAllHooks { get; } = new(nameof(AfterAll));

    internal SharedContextOptions Context { get; } = new();

    internal Roles Roles { get; } = new();

    /// <summary>
    /// Runs once before the first test, outside every test. The app has not started, so this can still change <see cref="App"/>.
    /// </summary>
    public void BeforeAll(Func<SafeTestRun, Task> hook) => BeforeAllHooks.Add(hook);

    /// <inheritdoc cref="BeforeAll(Func{SafeTestRun, Task})"/>
    public void BeforeAll(Func<Task> hook) => BeforeAll(WithoutRun(hook));

    /// <summary>Runs as part of a test, each time that it is about to open the app or mount something.</summary>
    public void BeforeNavigate(Func<SafeTestNavigation, Task> hook) => BeforeNavigateHooks.Add(hook);

    /// <summary>Runs as part of each test, after its own clean-up, while its page is open and its overrides are on.</summary>
    public void AfterTest(Func<SafeTestResult, Task> hook) => AfterTestHooks.Add(hook);

    /// <summary>Runs once after the last test, even if <c>BeforeAll</c> has failed. The app is still running.</summary>
    public void AfterAll(Func<SafeTestRun, Task> hook) => AfterAllHooks.Add(hook);

    /// <inheritdoc cref="AfterAll(Func{SafeTestRun, Task})"/>
    public void AfterAll(Func<Task> hook) => AfterAll(WithoutRun(hook));

    /// <summary>
    /// Sets options for every browser context, such as a proxy's credentials. What a test's <c>ContextOptions()</c> sets wins.
    /// </summary>
    public void ConfigureContext(Action<BrowserNewContextOptions> configure) => Context.Add(configure);

    /// <summary>
    /// Says how to sign in as a role.
    /// It runs once, for the first test that is <see cref="SignedInAsAttribute">signed in as</see> that role.
    /// </summary>
    /// <param name="role">Any name. Letter case does not matter.</param>
    /// <param name="signIn">
    /// Gets a blank page, and returns once the user is signed in. The page's cookies and storage are then kept.
    /// </param>
    public void SignIn(string role, Func<IPage, SafeTestApp, Task> signIn) => Roles.Add(role, signIn);

    /// <inheritdoc cref="SignIn(string, Func{IPage, SafeTestApp, Task})"/>
    public void SignIn(string role, Func<IPage, Task> signIn)
    {
        ArgumentNullException.ThrowIfNull(signIn);
        SignIn(role, (page, _) => signIn(page));
    }

    private static Func<SafeTestRun, Task> WithoutRun(Func<Task> hook)
    {
        ArgumentNullException.ThrowIfNull(hook);
        return _ => hook();
    }
}
