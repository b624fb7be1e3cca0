using System.Reflection;
using SafeTest.Core.Settings;
using SafeTest.Hosting;

namespace SafeTest.Mounts.Blazor;

/// <summary>What decides the mode of a mount whose test and component name none.</summary>
internal sealed record MountSettings(SettingsReader Reader, Assembly Tests)
{
    public MountMode? DefaultMode =>
        Reader.Choice("SAFETEST_MOUNT_MODE", Enum.GetNames<MountMode>()) is { } name ? Enum.Parse<MountMode>(name) : null;

    /// <summary>The assembly of the app that the tests reference.</summary>
    public string? AppAssemblyName => Tests.GetCustomAttribute<AppUnderTestAttribute>()?.AssemblyName;
}
