using SafeTest.Core.Settings;
using SafeTest.Report.Format;
using SafeTest.Sessions;

namespace SafeTest.Features.Shards;

/// <param name="Text">What <c>SAFETEST_SHARD</c> is set to.</param>
internal sealed record ShardSettings(string? Text)
{
    /// <summary>For the report, which also has to take the tests that a wrong value has failed.</summary>
    public Shard? ShardIfValid => Text is null ? null : Shard.Parse(Text);

    public static ShardSettings Read(SettingsReader reader) => new(reader.Text("SAFETEST_SHARD"));

    /// <returns>Why a test is another shard's, or null if it is this run's.</returns>
    public string? ReasonToSkip(Func<TestDescription> test)
    {
        if (Text is null)
        {
            return null;
        }

        var shard = ShardIfValid ?? throw new SafeTestException(
            $"SAFETEST_SHARD is '{Text}'. "
            + "Set it to this shard's number, a slash and the number of shards, such as 2/4. The first shard is 1.");
        var own = ShardChoice.For(test(), shard.Total);
        return own == shard ? null : $"This test is in shard {own}, and SAFETEST_SHARD is {shard}.";
    }
}
