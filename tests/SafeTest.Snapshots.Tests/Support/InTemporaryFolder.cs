namespace SafeTest.Snapshots.Tests;

/// <summary>Gives each test a source file of its own for baselines to lie beside.</summary>
public abstract class InTemporaryFolder
{
    protected InTemporaryFolder() => File.WriteAllText(Source, "");

    protected string Folder { get; } = Directory.CreateTempSubdirectory("safetest-snapshots-").FullName;

    protected string Source => Path.Combine(Folder, "Tests.cs");

    protected string[] Baselines => [.. Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Where(file => file != Source).Order(StringComparer.Ordinal)];

    [TestCleanup]
    public void DeleteFolder() => Directory.Delete(Folder, recursive: true);

    protected static async Task<string> FailureOf(Task match) => (await Assert.ThrowsExactlyAsync<SnapshotException>(() => match)).Message;

    private protected Task MatchCallsAsync(object[] values, string setting = null, string name = null, object[] row = null) => InnerTest.RunAsync(test =>
    {
        if (setting?.Split('=') is [var key, var value])
        {
            test.Settings[key] = value;
        }

        test.Row = row;
        var spy = new Spy<object>();
        Array.ForEach(values, spy.Invoke);
        return test.MatchCallsAsync(spy, name, Source);
    });

    private protected Task RecordCallsAsync(params object[] values) => MatchCallsAsync(values, "SAFETEST_UPDATE_SNAPSHOTS=1");
}
