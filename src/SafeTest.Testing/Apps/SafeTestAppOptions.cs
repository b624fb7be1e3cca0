using System.Net;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Core.Hooks;

namespace SafeTest;

/// <summary>How SafeTest starts the app. Set these in <see cref="SafeTestSetup.Configure"/> or in a <c>BeforeAll</c> hook.</summary>
public sealed class SafeTestAppOptions
{
    private object?[]? atStart;

    internal SafeTestAppOptions()
    {
    }

    /// <summary>
    /// The app's environment, unless <c>ASPNETCORE_ENVIRONMENT</c> or <c>DOTNET_ENVIRONMENT</c> is set. The default is <c>Development</c>.
    /// </summary>
    public string? EnvironmentName { get; set; }

    /// <summary>
    /// Configuration values, by keys such as <c>Mail:Host</c>. The app's Program can read them before it builds its host.
    /// </summary>
    public IDictionary<string, string?> Configuration { get; } = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);

    /// <summary>The <c>args</c> of the app's Program.</summary>
    public IList<string> Arguments { get; } = [];

    /// <summary>
    /// Where the app listens, such as <c>https://localhost:5001</c>. The default is a free loopback port.
    /// With this set, <c>SAFETEST_URL</c> names a proxy in front of the app.
    /// </summary>
    public Uri? Address
    {
        get;
        set
        {
            if (value is not null && !CanListenAt(value))
            {
                throw new SafeTestException(
                    $"App.Address is '{value}'. Give http or https, localhost or an IP address, and a port, as in https://localhost:5001. "
                    + "A path goes into App.PathBase, and a proxy's address into SAFETEST_URL.");
            }

            field = value;
        }
    }

    /// <summary>
    /// Whether tests reach the app over HTTPS, with a certificate that is made for this run. The app listens on HTTP as well.
    /// </summary>
    public bool UseHttps { get => field || Address?.Scheme == Uri.UriSchemeHttps; set; }

    /// <summary>What the app passes to <c>UsePathBase</c>, such as <c>/shop</c>. The tests' paths then lie under it.</summary>
    public string? PathBase
    {
        get;
        set
        {
            if (value.AsSpan().ContainsAny("?#:\\"))
            {
                throw new SafeTestException($"App.PathBase is '{value}'. Give a path alone, such as /shop.");
            }

            var path = value?.Trim().Trim('/');
            field = string.IsNullOrEmpty(path) ? null : "/" + path;
        }
    }

    /// <summary>
    /// Whether tests see each other's cache entries. By default, a test alone sees what it puts into one of the app's caches.
    /// </summary>
    public bool ShareCaches { get; set; }

    /// <summary>
    /// Whether the working directory of the tests' process is the app's content root, as under <c>dotnet run</c>.
    /// By default, it stays the tests' output folder.
    /// </summary>
    public bool RunInContentRoot { get; set; }

    internal List<Action<IServiceCollection>> ServiceHooks { get; } = [];

    internal List<Func<SafeTestApp, Task<Uri>>> Proxies { get; } = [];

    internal Hooks<SafeTestApp> AfterStartHooks { get; } = new("App.AfterStart");

    /// <summary>Whether an option is set that only an app with a Program on the server can take.</summary>
    internal bool ChangesProgram => EnvironmentName is not null || Configuration.Count > 0 || Arguments.Count > 0 || ServiceHooks.Count > 0;

    private object?[] Values =>
    [
        EnvironmentName, Address, UseHttps, PathBase, ShareCaches, RunInContentRoot,
        ServiceHooks.Count, Proxies.Count, AfterStartHooks.Count, .. Arguments, .. Configuration,
    ];

    /// <summary>Changes the app's services for all tests, after its Program has added its own.</summary>
    public void ConfigureServices(Action<IServiceCollection> configure)
    {
        ArgumentNullException.ThrowIfNull(configure);
        ServiceHooks.Add(configure);
    }

    /// <summary>Puts a proxy in front of the app. A later proxy goes in front of an earlier one.</summary>
    /// <param name="start">Gets the listening app, and returns the address that browsers are to use, with its path base.</param>
    public void UseProxy(Func<SafeTestApp, Task<Uri>> start)
    {
        ArgumentNullException.ThrowIfNull(start);
        Proxies.Add(start);
    }

    /// <summary>
    /// Adds a hook that runs once the app and its proxies are listening, before any test uses the app.
    /// Use it to seed data, or to tell a provider the app's address.
    /// </summary>
    public void AfterStart(Func<SafeTestApp, Task> hook) => AfterStartHooks.Add(hook);

    internal void NoteStart() => atStart = Values;

    internal void ThrowIfChangedSinceStart()
    {
        if (atStart?.SequenceEqual(Values) == false)
        {
            throw new SafeTestException(
                "A hook changed options.App after the app had started, which has no effect. "
                + "Make the change in Configure, or in a BeforeAll hook before any calls GetAppAsync().");
        }
    }

    /// <summary>The app's root at one of its own addresses.</summary>
    internal Uri RootAt(Uri server) => new(server, PathBase + "/");

    private static bool CanListenAt(Uri address) =>
        address is { IsAbsoluteUri: true, Scheme: "http" or "https", PathAndQuery: "/", UserInfo: "" }
        && (address.Host == "localhost" || IPAddress.TryParse(address.Host, out _));
}
