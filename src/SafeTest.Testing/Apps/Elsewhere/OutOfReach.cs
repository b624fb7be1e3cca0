using SafeTest.AspNetCore.Metadata;

namespace SafeTest.Apps.Elsewhere;

/// <summary>Stands for the services of an app in another process.</summary>
internal sealed class OutOfReach : IServiceProvider
{
    /// <summary>The services that the tests replace, as their build has listed them.</summary>
    public static IReadOnlyList<Type> ReplacedByTests => field ??= TestIndex.AllReplacedServices();

    public object? GetService(Type serviceType) => throw new SafeTestException(
        "AppServices is out of reach, since SAFETEST_URL names an app in another process. "
        + "Reach a service with BridgeAsync, or unset SAFETEST_URL to have the tests start the app.");
}
