using System.ComponentModel;
using System.Runtime.Versioning;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Browser;
using SafeTest.Runtime;

namespace SafeTest.Hosting;

/// <summary>
/// What the build makes a WebAssembly app call. It does nothing unless a test has opened the page. Not for use in source code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class BrowserEntry
{
    private static TestLink? link;
    private static ReusedApp? reusedApp;

    /// <summary>Connects to the test. The app's test-entry module calls this before its first line.</summary>
    public static void Start()
    {
        if (OperatingSystem.IsBrowser() && link is null && PageScript.IsPresent)
        {
            link = new TestLink();
            TestScope.GiveProcessTo(link.Scope);
            link.Connect();
            reusedApp = link.IsReused ? new ReusedApp(link) : null;
        }
    }

    /// <summary>Called just before the app builds its host.</summary>
    public static void AddServices(IServiceCollection services)
    {
        if (OperatingSystem.IsBrowser())
        {
            link?.AddServices(services, CurrentLink);
        }
    }

    /// <summary>Called with the exception that ends the app's <c>Program</c>.</summary>
    public static void ReportCrash(Exception exception)
    {
        if (exception is not BoundaryException { IsReported: true })
        {
            TestScope.Current?.ReportCrash(new Crash("the WebAssembly app", exception));
        }
    }

    [SupportedOSPlatform("browser")]
    private static TestLink CurrentLink() => reusedApp?.Link ?? link!;
}
