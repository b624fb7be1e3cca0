using SafeTest.Blazor.Services;
using SafeTest.Reflection;

namespace SafeTest.Apps;

/// <summary>Says why a test's replacement of a service cannot apply.</summary>
internal static class ServiceRefusals
{
    /// <param name="answer">What the app's container has said of the service.</param>
    /// <param name="app">The app.</param>
    /// <param name="service">The service.</param>
    public static void ThrowIfRefused(Replaceability answer, IAppUnderTest app, ServiceId service)
    {
        if (Refusal(answer, app, service) is { } refusal)
        {
            throw new SafeTestException(refusal);
        }
    }

    public static string KeyCannotCross(ServiceId service) =>
        $"{service.Call} cannot reach another process or the browser, since its key is a {TypeNames.Short(service.Key!.GetType())}. "
        + "Use a string, an enum or a number as the key.";

    private static string? Refusal(Replaceability answer, IAppUnderTest app, ServiceId service)
    {
        var name = TypeNames.Short(service.Type);
        return answer switch
        {
            Replaceability.Unlisted when !app.IsInProcess =>
                $"The app at {app.Running.Url} did not know at its start that a test replaces {name}. "
                + $"Write ReplaceService<{name}>(...) with the type spelled out, "
                + "copy the .safetest.xml file from the tests' output to beside the app's assembly, and start the app again.",
            Replaceability.Unlisted =>
                "SafeTest finds the services to replace in the tests' code before the app starts, "
                + $"and {name} reaches ReplaceService only through a type parameter. "
                + $"Write ReplaceService<{name}>(...) with the type spelled out. "
                + "For a deep link, start the app again after building the tests.",
            Replaceability.Singleton => ReplaceableServices.SingletonMessage(service),
            Replaceability.OutOfReach =>
                $"The app's container has {service} from a registration that SafeTest cannot replace. "
                + "Register it in IServiceCollection, and an open generic under a key of its own, "
                + "or mark the members that matter [Overridable].",

            // A browser's container is checked when its page starts.
            Replaceability.Unregistered when app.Running.RunsInBrowser => service.CanCross ? null : KeyCannotCross(service),
            Replaceability.Unregistered =>
                $"The app has no service of type {service}. "
                + "Name the type that it is registered by, as in ReplaceService<IClock>(new FakeClock()), "
                + "and the key of a keyed service, as in ReplaceService<IClock>(\"utc\", new FakeClock()).",
            _ => null,
        };
    }
}
