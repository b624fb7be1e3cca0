using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SafeTest.AspNetCore.Containers;
using SafeTest.AspNetCore.Framework;

namespace SafeTest.AspNetCore;

/// <summary>Reaches the hosts that an app builds, with no line in its <c>Program</c>.</summary>
internal static class HostEvents
{
    private static readonly AsyncLocal<Task?> Start = new();

    /// <summary>Whether tests are starting the calling Program. They then add the hooks themselves, after their own services.</summary>
    public static bool IsStartedByTests => Start.Value is { IsCompleted: false };

    public static void NoteStartByTests(Task start) => Start.Value = start;

    /// <summary>Calls back from inside each <c>Build()</c>, after the app has added its own services.</summary>
    public static IDisposable OnBuilding(Action<IHostBuilder> configure) => Diagnostics.Listen(
        "Microsoft.Extensions.Hosting",
        (name, _) => name == "HostBuilding",
        (_, payload) =>
        {
            if (payload is IHostBuilder builder)
            {
                configure(builder);
            }
        });

    /// <summary>
    /// Configures a host only if it has a web server. If that adds SafeTest's hooks, they also reach the host's container.
    /// </summary>
    public static void ConfigureWebServices(this IHostBuilder builder, Action<HostBuilderContext, IServiceCollection> configure)
    {
        IServiceCollection? configured = null;
        builder.ConfigureServices((context, services) =>
        {
            if (services.Any(service => service.ServiceType == typeof(IServer)))
            {
                configure(context, services);
                configured = services;
            }
        });
        builder.ConfigureContainer<object>((_, container) =>
        {
            if (configured is not null)
            {
                AppContainer.Of(configured)?.Attach(container);
            }
        });
    }
}
