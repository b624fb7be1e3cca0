using SafeTest.Core.Settings;

namespace SafeTest.Protocol;

/// <summary>The settings of the calls that an app in another process makes to its test.</summary>
internal sealed record ProtocolSettings(int MostCalls)
{
    public static ProtocolSettings Read(SettingsReader reader) => new(reader.Count("SAFETEST_MAX_REMOTE_CALLS") ?? 20_000);
}
