using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor;
using SafeTest.Blazor.Browser;
using SafeTest.Blazor.Services;
using SafeTest.Hosting;
using SafeTest.Runtime;

namespace SafeTest.Services;

/// <summary>Notes a test's replacement of a service, or says why it could not apply.</summary>
internal static class ServiceReplacer
{
    public static void Replace(TestScope test, RunningApp app, Type type, Func<IServiceProvider, object> factory)
    {
        Announce(app, type);
        test.Feature<ServiceReplacements>().Set(type, factory);
    }

    /// <summary>Checks that the app can have a service replaced, and tells one in another process that it is.</summary>
    public static void Announce(RunningApp app, Type type)
    {
        var name = TypeNames.Short(type);
        var link = app.LinkFor($"ReplaceService<{name}>");
        var server = app.Replaceable;
        if (!server.Knows(type))
        {
            throw new SafeTestException(link is not null
                ? $"The app at {app.Address} did not know at its start that a test replaces {name}. Write ReplaceService<{name}>(...) with the type spelled out, copy the .safetest.xml file from the tests' output to beside the app's assembly, and start the app again."
                : $"SafeTest finds the services to replace in the tests' code before the app starts, and {name} reaches ReplaceService only through a type parameter. Write ReplaceService<{name}>(...) with the type spelled out. For a deep link, start the app again after building the tests.");
        }

        // A browser's container is checked when its page starts.
        switch (server.LifetimeOf(type))
        {
            case ServiceLifetime.Singleton:
                throw new SafeTestException(ReplaceableServices.SingletonMessage(type));
            case null when !app.RunsInBrowser:
                throw new SafeTestException($"The app has no service of type {name}. Name the type that it is registered by, as in ReplaceService<IClock>(new FakeClock()).");
        }

        if (link is not null && !type.IsInterface)
        {
            throw new SafeTestException(BrowserServices.ClassMessage(link, type));
        }

        link?.Replace(type);
    }
}
