using SafeTest.Features.Snapshots.Baselines;
using SafeTest.Lifecycle;

namespace SafeTest.Snapshots.Tests;

[TestClass]
public class WritingTests : InTemporaryFolder
{
    [TestMethod]
    [DataRow(null)]
    [DataRow("CI=False")]
    public async Task A_missing_baseline_is_written_and_fails_the_test_once(string setting)
    {
        var message = await FailureOf(MatchCallsAsync(["tea"], setting));

        Assert.Contains("one has been written", message);
        Assert.EndsWith(Baselines.Single(), message);
        Assert.StartsWith(Path.Combine(Folder, "__snapshots__", "InnerTest", "Runs-"), Baselines.Single());
        await MatchCallsAsync(["tea"], setting);
    }

    [TestMethod]
    [DataRow("CI=true")]
    [DataRow("CI=woodpecker")]
    [DataRow("TF_BUILD=True")]
    public async Task In_CI_a_missing_baseline_fails_and_is_not_written(string setting)
    {
        Assert.Contains("none is written in CI", await FailureOf(MatchCallsAsync(["tea"], setting)));
        Assert.IsEmpty(Baselines);
    }

    [TestMethod]
    public async Task An_update_replaces_the_file_and_leaves_nothing_else()
    {
        await RecordCallsAsync("tea");

        await RecordCallsAsync("coffee");

        Assert.Contains("coffee", File.ReadAllText(Baselines.Single()));
    }

    [TestMethod]
    public async Task An_update_leaves_a_matching_file_alone()
    {
        await RecordCallsAsync("tea");
        File.AppendAllText(Baselines.Single(), "# Mine");

        await RecordCallsAsync("tea");

        Assert.EndsWith("# Mine", File.ReadAllText(Baselines.Single()));
    }

    [TestMethod]
    public async Task A_misspelt_update_setting_is_an_error()
    {
        var error = await Assert.ThrowsExactlyAsync<SafeTestException>(() => MatchCallsAsync([], "SAFETEST_UPDATE_SNAPSHOTS=all"));

        Assert.Contains("SAFETEST_UPDATE_SNAPSHOTS is 'all'", error.Message);
    }

    [TestMethod]
    public void A_write_that_fails_names_the_file_and_leaves_no_draft()
    {
        var path = Directory.CreateDirectory(Path.Combine(Folder, "taken.png")).FullName;

        var error = Assert.ThrowsExactly<SnapshotException>(() => new Baseline(path, new(IsUpdating: false, WritesMissing: true)).Write([1]));

        Assert.Contains("cannot be written", error.Message);
        Assert.EndsWith(path, error.Message);
        Assert.IsEmpty(Baselines);
    }

    [TestMethod]
    [DataRow("", "is empty")]
    [DataRow("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n", "git lfs pull")]
    [DataRow("call ()", "is damaged")]
    public async Task An_unusable_baseline_is_explained_and_kept_until_an_update(string content, string explanation)
    {
        await RecordCallsAsync("tea");
        File.WriteAllText(Baselines.Single(), content);

        Assert.Contains(explanation, await FailureOf(MatchCallsAsync(["tea"])));
        Assert.AreEqual(content, File.ReadAllText(Baselines.Single()));
        await RecordCallsAsync("tea");
        await MatchCallsAsync(["tea"]);
    }

    [TestMethod]
    public async Task Each_snapshot_of_a_test_has_its_own_file()
    {
        await InnerTest.RunAsync(test => Task.WhenAll(new[] { null, null, "open", "Open", "open" }.Select(name => test.Updating().MatchCallsAsync(new Spy(), name, Source))));

        Assert.HasCount(5, Baselines.Distinct(StringComparer.OrdinalIgnoreCase));
    }

    [TestMethod]
    public async Task Rows_that_cannot_be_told_apart_must_name_their_snapshots()
    {
        const string Update = "SAFETEST_UPDATE_SNAPSHOTS=1";
        await MatchCallsAsync([1], Update, row: [() => 1]);

        var error = await Assert.ThrowsExactlyAsync<SafeTestException>(() => MatchCallsAsync([2], Update, row: [() => 2]));
        await MatchCallsAsync([2], Update, "second", [() => 2]);

        Assert.Contains("would share the baseline", error.Message);
        Assert.HasCount(2, Baselines);
    }
}
