using System.Collections.Concurrent;
using System.Reflection;
using SafeTest.Links;

namespace SafeTest.Hosting;

/// <summary>The app under test. It starts once, for the first test that needs it, and so does its failure to start.</summary>
internal sealed record RunningApp(Uri Address, IServiceProvider Services)
{
    private static readonly ConcurrentDictionary<string, Lazy<Task<RunningApp>>> Started = new();

    public bool RunsInBrowser { get; init; }

    public static bool IsNamedBy(Assembly tests) => tests.IsDefined(typeof(AppUnderTestAttribute));

    public static Task<RunningApp> OfAsync(Assembly tests, Settings settings)
    {
        if (VisitedTest.Current is { } visit)
        {
            return Task.FromResult(visit.App);
        }

        var app = tests.GetCustomAttribute<AppUnderTestAttribute>() ?? throw new SafeTestException(
            $"{tests.GetName().Name} references no ASP.NET Core app, so there is nothing to open. Add one with: dotnet add reference <path to the app's .csproj>");
        return Started.GetOrAdd(app.AssemblyName, _ => new(() => Detached.Run(() => LocalApp.StartAsync(app, settings)))).Value;
    }

    /// <summary>An address as a test writes it. A path is the app's own, so it lies under the path base.</summary>
    public Uri Resolve(string? url) => new(Address, new Uri(url is ['/', ..] and not ['/', '/', ..] ? "." + url : url ?? "./", UriKind.RelativeOrAbsolute));
}
