using System.ComponentModel;
using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SafeTest.AspNetCore;
using SafeTest.AspNetCore.Caches;
using SafeTest.AspNetCore.Linking;
using SafeTest.AspNetCore.Metadata;
using SafeTest.AspNetCore.Requests;
using SafeTest.AspNetCore.Security;

namespace SafeTest.Hosting;

/// <summary>What an app's generated test-entry module calls. Not for use in source code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TestEntry
{
    /// <summary>
    /// Adds SafeTest's hooks to each web host that the app builds from now on.
    /// Outside a test they only serve the deep links, and tests that have the key.
    /// </summary>
    public static void Start(Assembly app)
    {
        AppCaches.WatchNewCaches();
        HostEvents.OnBuilding(builder => AddHooks(builder, app));
    }

    private static void AddHooks(IHostBuilder builder, Assembly app) => builder.ConfigureWebServices((context, services) =>
    {
        if (context.HostingEnvironment.ApplicationName == app.GetName().Name)
        {
            if (!HostEvents.IsStartedByTests)
            {
                AddOutsideTests(services);
            }

            if (AppKey.Read(context.Configuration) is not null)
            {
                services.AddSingleton<ILoggerProvider, LinkedLog.Provider>();
            }
        }
    });

    private static void AddOutsideTests(IServiceCollection services)
    {
        AppHooks.AddTo(services);
        if (TestIndex.ReadAll().Exists(index => index.HasExtension))
        {
            WebRootOverlay.AddTo(services);
        }
    }
}
