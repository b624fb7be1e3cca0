using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.Apps.InProcess;
using SafeTest.AspNetCore.Metadata;
using SafeTest.AspNetCore.Mounting;
using SafeTest.Blazor.Services;
using SafeTest.Core;
using SafeTest.Hosting;
using SafeTest.Lifecycle.DeepLinks;
using SafeTest.Protocol;

namespace SafeTest.Apps;

/// <summary>The app under test. It starts once, for the first test that needs it, and so does its failure to start.</summary>
internal sealed record RunningApp(Uri Address, IServiceProvider Services)
{
    private static readonly ConcurrentDictionary<string, Lazy<Task<RunningApp>>> Started = new();
    private static readonly Lazy<IReadOnlyList<Type>> ReplacedByTests = new(TestIndex.AllReplacedServices);

    public bool RunsInBrowser { get; init; }

    /// <summary>Whether the app is in another process, which SafeTest has not started.</summary>
    public bool IsElsewhere => Services is OutOfReach;

    /// <summary>One test's link to an app that is elsewhere. Null without a key.</summary>
    public AppLink? Link { get; init; }

    /// <inheritdoc cref="StageEndpoint.Modes"/>
    public IReadOnlyList<MountMode> Modes { get => field ?? (IsElsewhere ? [] : Services.GetRequiredService<StageEndpoint>().Modes); init; }

    /// <summary>The services that a WebAssembly app has to ask its test for.</summary>
    public IEnumerable<Type> ReplaceableTypes => IsElsewhere ? ReplacedByTests.Value : Services.GetRequiredService<ReplaceableServices>().Types;

    public static bool RunsElsewhere(Settings settings) => DeepLinkTest.Current is null && settings.Url is not null && !settings.Options.StartsAppBehindUrl;

    public static bool IsNamedBy(Assembly tests) => tests.IsDefined(typeof(AppUnderTestAttribute));

    public static Task<RunningApp> OfAsync(Assembly tests, Settings settings)
    {
        if (DeepLinkTest.Current is { } visit)
        {
            return Task.FromResult(visit.App);
        }

        if (RunsElsewhere(settings))
        {
            return Task.FromResult(new RunningApp(settings.Url!, new OutOfReach()) { RunsInBrowser = tests.GetCustomAttribute<AppUnderTestAttribute>()?.RunsInBrowser == true });
        }

        var app = tests.GetCustomAttribute<AppUnderTestAttribute>() ?? throw new SafeTestException(
            $"{tests.GetName().Name} references no ASP.NET Core app, so there is nothing to open. Add one with: dotnet add reference <path to the app's .csproj>. For an app that is already running, set SAFETEST_URL.");
        return Started.GetOrAdd(app.AssemblyName, _ => new(() => Detached.Run(() => LocalApp.StartAsync(app, settings)))).Value;
    }

    /// <summary>An address as a test writes it. A path is the app's own, so it lies under the path base.</summary>
    public Uri Resolve(string? url) => new(Address, new Uri(url is ['/', ..] and not ['/', '/', ..] ? "." + url : url ?? "./", UriKind.RelativeOrAbsolute));

    /// <summary>The link, for something that needs control of the app. Null if the app is in this process.</summary>
    /// <param name="need">What needs it, as the subject of a sentence.</param>
    public AppLink? LinkFor(string need) => Link ?? (!IsElsewhere ? null : throw new SafeTestException(
        $"{need} needs control of the app at {Address}, and SAFETEST_KEY is not set. Build that app with SafeTest on and give it and the tests the same SAFETEST_KEY, or unset SAFETEST_URL to have the tests start the app."));

    private sealed class OutOfReach : IServiceProvider
    {
        public object? GetService(Type serviceType) => throw new SafeTestException(
            "AppServices is out of reach, since SAFETEST_URL names an app in another process. Reach a service with BridgeAsync, or unset SAFETEST_URL to have the tests start the app.");
    }
}
