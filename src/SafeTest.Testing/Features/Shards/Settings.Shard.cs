using SafeTest.Report.Format;

namespace SafeTest;

internal sealed partial class Settings
{
    /// <summary>The part of the tests that this run has, or null for all.</summary>
    public Shard? Shard => ShardText is not { } text ? null
        : Shard.Parse(text) ?? throw new SafeTestException($"SAFETEST_SHARD is '{text}'. Set it to this shard's number, a slash and the number of shards, such as 2/4. The first shard is 1.");

    /// <summary>For the report, which also has to take the tests that a wrong value has failed.</summary>
    public Shard? ShardIfValid => ShardText is { } text ? Shard.Parse(text) : null;

    private string? ShardText => Text("SAFETEST_SHARD");
}
