using System.Reflection;
using SafeTest.Hosting;

namespace SafeTest;

internal sealed partial class Settings
{
    /// <summary>The mode of a mount whose test and component name none.</summary>
    public MountMode? MountMode => Choice("SAFETEST_MOUNT_MODE", Enum.GetNames<MountMode>()) is { } name ? Enum.Parse<MountMode>(name) : null;

    /// <summary>The assembly of the app that the tests reference.</summary>
    public string? AppAssemblyName => tests?.GetCustomAttribute<AppUnderTestAttribute>()?.AssemblyName;
}
