namespace SafeTest.Report.Tests.Storage;

[TestClass]
public class FolderTests
{
    [TestMethod]
    public void A_run_replaces_the_last_of_its_project_and_keeps_those_of_others()
    {
        var folder = Sample.Report(Sample.Test("Old")).With("Admin", Sample.Test("Other"));

        folder.With("Shop", Sample.Test("New"));

        CollectionAssert.AreEquivalent(new[] { "0001-New.json", "0001-Other.json" }, Directory.GetFiles(folder.Root, "0*", SearchOption.AllDirectories).Select(Path.GetFileName).ToList());
        Assert.HasCount(2, Directory.GetDirectories(folder.Runs));
    }

    [TestMethod]
    [DataRow("1/2 2/2", "1/2 2/2")]
    [DataRow("1/2 2/2 1/2", "1/2 2/2")]
    [DataRow("1/2 2/2 3/3", "3/3")]
    [DataRow("1/2 2/2 all", "all")]
    [DataRow("all 2/2", "2/2")]
    public void A_run_keeps_only_the_other_shards_of_its_own_split(string runs, string kept)
    {
        var folder = runs.Split(' ').Aggregate(new ReportFolder(Repo.NewFolder()), (each, shard) => each.WithShard(shard));

        Assert.AreEqual(kept, string.Join(" ", folder.ReadRuns().Select(run => run.Info.Shard?.ToString() ?? "all").Order()));
    }

    [TestMethod]
    public void A_file_that_it_did_not_write_is_never_deleted()
    {
        var folder = Sample.Report(Sample.Test("Old"));
        var old = folder.ReadRuns()[0].Folder;
        string[] mine = [Path.Combine(folder.Root, "mine.txt"), Path.Combine(folder.Runs, "mine.json"), Path.Combine(old, "tests", "0002-Mine.json")];
        Array.ForEach(mine, file => File.WriteAllText(file, "mine"));
        File.AppendAllLines(Path.Combine(old, "written.txt"), ["../../mine.txt", mine[1]]);

        folder.With("Shop");

        Assert.IsTrue(mine.All(File.Exists));
        Assert.AreEqual(mine[2], Assert.ContainsSingle(Directory.GetFiles(old, "*", SearchOption.AllDirectories)));
        Assert.HasCount(1, folder.ReadRuns());
    }

    [TestMethod]
    public void Someone_elses_index_is_not_overwritten()
    {
        var folder = new ReportFolder(Repo.NewFolder());
        File.WriteAllText(folder.Index, "my site");

        Assert.Contains("not a SafeTest report", Assert.Throws<IOException>(() => folder.With("Shop")).Message);
        Assert.AreEqual("my site", File.ReadAllText(folder.Index));
    }

    [TestMethod]
    public async Task Runs_that_share_a_folder_at_once_are_all_listed_even_those_of_one_project()
    {
        var folder = new ReportFolder(Repo.NewFolder());

        var runs = await Task.WhenAll(Enumerable.Range(0, 6).Select(index => Task.Run(() => folder.Begin(new($"Project{index % 3}", null)))));

        var page = File.ReadAllText(folder.Index);
        Assert.HasCount(6, folder.ReadRuns());
        foreach (var run in runs)
        {
            Assert.Contains(Path.GetFileName(run.Folder), page);
            run.Dispose();
        }
    }
}
