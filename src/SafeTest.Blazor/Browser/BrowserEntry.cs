using System.ComponentModel;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Browser;
using SafeTest.Runtime;

namespace SafeTest.Hosting;

/// <summary>What the build makes a WebAssembly app call. It does nothing unless a test has opened the page. Not for use in source code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class BrowserEntry
{
    private static TestLink? link;

    /// <summary>Connects to the test. The app's test-entry module calls this before its first line.</summary>
    public static void Start()
    {
        if (OperatingSystem.IsBrowser() && link is null && PageScript.IsPresent)
        {
            link = new TestLink();
            link.Connect();
        }
    }

    /// <summary>Called just before the app builds its host.</summary>
    public static void AddServices(IServiceCollection services)
    {
        if (OperatingSystem.IsBrowser())
        {
            link?.AddServices(services);
        }
    }

    /// <summary>Called with the exception that ends the app's <c>Program</c>.</summary>
    public static void ReportCrash(Exception exception) => TestScope.OfProcess?.ReportCrash(new Crash("the WebAssembly app", exception));
}
