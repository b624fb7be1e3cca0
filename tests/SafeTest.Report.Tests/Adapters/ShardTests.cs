using SafeTest.Features.Shards;
using SafeTest.Lifecycle;
using SafeTest.Report.Storage;

namespace SafeTest.Report.Tests.Adapters;

[TestClass]
public class ShardTests
{
    // One after the other into one folder, each on another runner. The last hook fails, which no test of a shard may hide.
    private static readonly Func<Framework, Task<ChildRun[]>> Halves = Frameworks.Once<ChildRun[]>(async framework =>
    {
        var first = await framework.RunAsync(Runner.VSTest, "Sharding", ("SAFETEST_SHARD", "1/2"), ("FAIL_AFTER_ALL", "1"));
        return [first, await framework.RunAsync(Runner.TestingPlatform, "Sharding", ("SAFETEST_SHARD", " 2 / 2 "), ("FAIL_AFTER_ALL", "1"), ("SAFETEST_ARTIFACTS", first.Artifacts))];
    });

    [TestMethod]
    [EachFramework]
    public async Task Each_test_runs_in_one_shard_which_is_the_same_on_every_framework_and_in_every_release(Framework framework)
    {
        var shards = (await Halves(framework)).Select(run => string.Join(" ", Ran(run)));

        Assert.AreEqual("Plum Written1a Written2 Written3c Written5e | Apple Computed1 Computed2 Computed3 Computed4 Pear Written4d", string.Join(" | ", shards));
    }

    [TestMethod]
    [EachFramework]
    public async Task The_other_shards_tests_are_skipped_with_the_reason_and_plain_tests_run_in_both(Framework framework, Runner runner)
    {
        var halves = await Halves(framework);
        var (run, other, reason) = runner == Runner.VSTest ? (halves[0], halves[1], "in shard 2/2, and SAFETEST_SHARD is 1/2") : (halves[1], halves[0], "in shard 1/2, and SAFETEST_SHARD is 2/2");

        // MSTest 4.0 fails whichever test came last for the hook, even a skipped one.
        var blamed = run.Outcomes.Where(outcome => outcome.Failure.Contains(reason) && outcome.Failure.Contains("The last hook broke."))
            .Select(outcome => outcome.Name);

        Assert.HasCount(Ran(other).Count, run.Skipped.Keys.Union(blamed), run.Process.Output);
        Assert.IsTrue(run.Skipped.Values.All(text => text.Contains(reason)), string.Concat(run.Skipped.Values));
        Assert.Contains("plain", run.Journal());
        Assert.Contains("after all, with 0 apps", run.Journal());
    }

    [TestMethod]
    [EachFramework]
    public async Task A_hook_that_fails_after_the_last_test_fails_the_run_and_is_in_the_report(Framework framework, Runner runner)
    {
        var run = (await Halves(framework))[runner == Runner.VSTest ? 0 : 1];
        var results = Directory.GetFiles(run.Artifacts, "*-AfterAll.json", SearchOption.AllDirectories).Select(File.ReadAllText).ToList();

        run.Process.FailsWith("The last hook broke.");
        Assert.HasCount(2, results.Where(result => result.Contains("\"status\":\"failed\"") && result.Contains("The last hook broke.")));
    }

    [TestMethod]
    [EachFramework]
    public async Task Shards_that_share_a_folder_each_keep_their_own_tests(Framework framework)
    {
        var halves = await Halves(framework);

        var stored = new ReportFolder(halves[0].Artifacts).ReadRuns()
            .Select(run => (run.Info.Shard, Directory.GetFiles(Path.Combine(run.Folder, "tests"), "*.json").Count(file => !file.Contains("AfterAll"))));

        CollectionAssert.AreEquivalent(halves.Select((run, index) => (new Shard(index + 1, 2), Ran(run).Count)).ToList(), stored.ToList());
    }

    [TestMethod]
    public async Task A_shard_with_no_test_of_its_own_runs_none_and_is_not_missing()
    {
        var run = await Framework.MSTest.RunAsync(Runner.TestingPlatform, "Sharding", ("SAFETEST_SHARD", "1000/1000"));

        run.Process.Succeeds();
        Assert.IsEmpty(Ran(run));
        Assert.AreEqual(new Shard(1000, 1000), Assert.ContainsSingle(new ReportFolder(run.Artifacts).ReadRuns()).Info.Shard);
    }

    [TestMethod]
    public async Task A_wrong_value_fails_the_tests_and_says_what_to_write()
    {
        var run = await Framework.Xunit.RunAsync(Runner.TestingPlatform, "Sharding", ("SAFETEST_SHARD", "2 of 4"));

        run.Outcome("Apple").FailsWith("SAFETEST_SHARD is '2 of 4'", "such as 2/4");
        Assert.AreEqual(Status.Failed, run.Result("Apple").Status);
    }

    [TestMethod]
    [DataRow("1/1", "1/1")]
    [DataRow(" 2 / 4 ", "2/4")]
    [DataRow("0/4", null)]
    [DataRow("5/4", null)]
    [DataRow("-1/4", null)]
    [DataRow("1/0", null)]
    [DataRow("2", null)]
    [DataRow("2/", null)]
    [DataRow("1/2/3", null)]
    [DataRow("1.5/4", null)]
    [DataRow("1/99999999999", null)]
    public void A_value_is_a_number_from_one_and_a_total(string text, string shard) => Assert.AreEqual(shard, Shard.Parse(text)?.ToString());

    [TestMethod]
    public void Many_tests_are_spread_evenly()
    {
        var sizes = Enumerable.Range(0, 4000).CountBy(index => ShardChoice.For(new(typeof(ShardTests), $"Test{index}", null, ""), 4)).Select(shard => shard.Value).ToList();

        Assert.HasCount(4, sizes);
        Assert.IsTrue(sizes.All(size => size is > 900 and < 1100), string.Join(" ", sizes));
    }

    private static List<string> Ran(ChildRun run) => [.. run.Journal().Where(line => line.StartsWith("ran ", StringComparison.Ordinal)).Select(line => line[4..]).Order()];
}
