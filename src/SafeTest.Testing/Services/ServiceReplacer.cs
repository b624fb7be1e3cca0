using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor;
using SafeTest.Blazor.Services;
using SafeTest.Hosting;
using SafeTest.Runtime;

namespace SafeTest.Services;

/// <summary>Notes a test's replacement of a service, or says why it could not apply.</summary>
internal static class ServiceReplacer
{
    public static void Replace(TestScope test, RunningApp app, Type type, Func<IServiceProvider, object> factory)
    {
        var name = TypeNames.Short(type);
        var server = app.Services.GetRequiredService<ReplaceableServices>();
        if (!server.Knows(type))
        {
            throw new SafeTestException($"SafeTest finds the services to replace in the tests' code before the app starts, and {name} reaches ReplaceService only through a type parameter. Write ReplaceService<{name}>(...) with the type spelled out. For a deep link, start the app again after building the tests.");
        }

        // A browser's container is checked when its page starts.
        switch (server.LifetimeOf(type))
        {
            case ServiceLifetime.Singleton:
                throw new SafeTestException(ReplaceableServices.SingletonMessage(type));
            case null when !app.RunsInBrowser:
                throw new SafeTestException($"The app has no service of type {name}. Name the type that it is registered by, as in ReplaceService<IClock>(new FakeClock()).");
        }

        test.Feature<ServiceReplacements>().Set(type, factory);
    }
}
