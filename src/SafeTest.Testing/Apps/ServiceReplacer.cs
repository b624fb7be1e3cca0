using Microsoft.Extensions.DependencyInjection;
using SafeTest.Blazor.Linking;
using SafeTest.Blazor.Services;
using SafeTest.Reflection;
using SafeTest.Runtime;

namespace SafeTest.Apps;

/// <summary>Notes a test's replacement of a service, or says why it could not apply.</summary>
internal static class ServiceReplacer
{
    public static void Replace(TestScope test, RunningApp app, ServiceId service, Func<IServiceProvider, object> factory)
    {
        Announce(app, service);
        test.Feature<ServiceReplacements>().Set(service, factory);
    }

    /// <summary>Checks that the app can have a service replaced, and tells one in another process that it is.</summary>
    public static void Announce(RunningApp app, ServiceId service)
    {
        var link = app.LinkFor(service.Call);
        if (link is not null && !service.CanCross)
        {
            throw new SafeTestException(KeyMessage(service));
        }

        var answer = link?.Replace(service) ?? app.Services.GetRequiredService<ReplaceableServices>().Check(service, app.Services);
        if (Refusal(answer, app, service) is { } refusal)
        {
            throw new SafeTestException(refusal);
        }

        if (link is not null && !service.Type.IsInterface)
        {
            throw new SafeTestException(LinkedServices.ClassMessage(link, service.Type));
        }
    }

    private static string? Refusal(Replaceability answer, RunningApp app, ServiceId service)
    {
        var name = TypeNames.Short(service.Type);
        return answer switch
        {
            Replaceability.Unlisted when app.IsElsewhere =>
                $"The app at {app.Address} did not know at its start that a test replaces {name}. Write ReplaceService<{name}>(...) with the type spelled out, "
                + "copy the .safetest.xml file from the tests' output to beside the app's assembly, and start the app again.",
            Replaceability.Unlisted =>
                "SafeTest finds the services to replace in the tests' code before the app starts, "
                + $"and {name} reaches ReplaceService only through a type parameter. "
                + $"Write ReplaceService<{name}>(...) with the type spelled out. For a deep link, start the app again after building the tests.",
            Replaceability.Singleton => ReplaceableServices.SingletonMessage(service),
            Replaceability.OutOfReach =>
                $"The app's container has {service} from a registration that SafeTest cannot replace. "
                + "Register it in IServiceCollection, and an open generic under a key of its own, or mark the members that matter [Overridable].",

            // A browser's container is checked when its page starts.
            Replaceability.Unregistered when app.RunsInBrowser => service.CanCross ? null : KeyMessage(service),
            Replaceability.Unregistered =>
                $"The app has no service of type {service}. Name the type that it is registered by, as in ReplaceService<IClock>(new FakeClock()), "
                + "and the key of a keyed service, as in ReplaceService<IClock>(\"utc\", new FakeClock()).",
            _ => null,
        };
    }

    private static string KeyMessage(ServiceId service) =>
        $"{service.Call} cannot reach another process or the browser, since its key is a {TypeNames.Short(service.Key!.GetType())}. "
        + "Use a string, an enum or a number as the key.";
}
