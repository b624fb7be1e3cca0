using SafeTest.Core.Settings;

namespace SafeTest.Features.Snapshots.Baselines;

/// <param name="IsUpdating">Whether baselines that differ are replaced.</param>
/// <param name="WritesMissing">False in CI, where nobody would look at the file and a second attempt would pass against it.</param>
internal sealed record SnapshotSettings(bool IsUpdating, bool WritesMissing)
{
    public static SnapshotSettings Read(SettingsReader reader) => new(reader.Switch("SAFETEST_UPDATE_SNAPSHOTS"), !reader.IsCI);
}
