using Microsoft.Extensions.Hosting;

namespace SafeTest.AspNetCore;

internal static class HostEvents
{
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
}
