using System.Collections.Concurrent;
using SafeTest.Core.Settings;
using SafeTest.Sessions;

namespace SafeTest.Features.Snapshots.Baselines;

/// <summary>Hands one test its baselines, each of them once.</summary>
internal sealed class TestBaselines(BaselineOwners owners, SettingsReader settings)
{
    private readonly ConcurrentDictionary<(string Name, string Extension), int> counts = new();

    public Baseline Next(TestDescription test, string? name, string extension, string sourceFile)
    {
        var number = counts.AddOrUpdate((name ?? "", extension), 1, (_, count) => count + 1);
        var folder = SourceFolder.Of(sourceFile, test.Class.Assembly);
        var path = Path.Combine(folder, "__snapshots__", BaselineName.Of(test, name ?? "", number, extension));
        owners.Claim(path, test);
        return new(path, SnapshotSettings.Read(settings));
    }
}
