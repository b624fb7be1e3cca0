using SafeTest.Core.Settings;
using SafeTest.Features.Shards;
using SafeTest.Report.Format;

namespace SafeTest.Features.Reporting;

/// <summary>Which report a result goes to. Tests with equal settings share one.</summary>
/// <param name="Folder">The folder as it was set, or null for the default.</param>
/// <param name="Shard">The part of the tests that the run has, or null for all.</param>
internal sealed record ReportSettings(string? Folder, Shard? Shard)
{
    public static ReportSettings Read(SettingsReader reader) =>
        new(reader.Text("SAFETEST_ARTIFACTS")?.Trim('"'), ShardSettings.Read(reader).ShardIfValid);
}
