namespace SafeTest;

internal sealed partial class Settings
{
    public bool UpdatesSnapshots => Switch("SAFETEST_UPDATE_SNAPSHOTS");

    /// <summary>False in CI, where nobody would look at the file and a second attempt would pass against it.</summary>
    public bool WritesMissingBaselines => !IsCI;
}
