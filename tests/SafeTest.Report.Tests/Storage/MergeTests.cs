using SafeTest.Report.Merging;

namespace SafeTest.Report.Tests.Storage;

[TestClass]
public class MergeTests
{
    private readonly List<string> warnings = [];
    private readonly ReportFolder output = new(Repo.NewFolder());

    [TestMethod]
    public void A_shard_that_was_run_again_gives_each_test_once_from_its_latest_run()
    {
        var first = Sample.Shard("1/2", Sample.Failure("Pays", "broken").At(1), Sample.Test("Adds").At(1));
        var again = Sample.Shard("1/2", Sample.Test("Pays").At(5));

        Assert.AreEqual(3, Merge(again, first, Sample.Shard("2/2", Sample.Test("Ships").At(2))));

        Assert.AreEqual("Adds Passed, Pays Passed, Ships Passed", Contents());
        Assert.Contains("Earlier results left out: 1, of which 1 had failed.", Assert.ContainsSingle(warnings));
    }

    [TestMethod]
    public void Attempts_within_a_run_and_namesakes_in_other_projects_all_stay()
    {
        var shop = Sample.Shard("1/1", Sample.Failure("Pays", "broken").At(1), Sample.Test("Pays").At(2) with { Attempt = 2 });

        Assert.AreEqual(2, Merge(shop, new ReportFolder(Repo.NewFolder()).With("Admin", Sample.Test("Pays").At(3))));

        Assert.AreEqual("Pays Passed, Pays Failed, Pays Passed", Contents());
    }

    [TestMethod]
    public void Runs_whose_folders_have_one_name_keep_their_own_files()
    {
        var shards = new[] { "1/2", "2/2" }.Select(shard =>
        {
            var folder = Sample.Shard(shard, Sample.Test(shard) with { Attachments = [new(AttachmentKind.Video, "video.webm"), new(AttachmentKind.Trace, "trace.zip")] });
            var run = Path.Combine(folder.Runs, "same");
            Directory.Move(folder.ReadRuns()[0].Folder, run);
            Directory.CreateDirectory(Path.Combine(run, "trace-viewer"));
            Array.ForEach(["video.webm", "trace.zip", "trace-viewer/index.html"], file => File.WriteAllText(Path.Combine(run, file), shard));
            return folder;
        });

        Merge([.. shards]);

        Assert.HasCount(2, output.ReadRuns());
        foreach (var run in output.ReadRuns())
        {
            Array.ForEach(["video.webm", "trace.zip", "trace-viewer/index.html"], file => Assert.AreEqual(run.Info.Shard.ToString(), File.ReadAllText(Path.Combine(run.Folder, file))));
        }
    }

    [TestMethod]
    public void A_merge_replaces_an_earlier_merge_and_never_a_run()
    {
        Merge(Sample.Report(Sample.Test("Old")));
        Merge(Sample.Report(Sample.Test("New")));
        Assert.AreEqual("New Passed", Contents());

        output.With("Admin", Sample.Test("Real"));
        Assert.Contains("would be lost", Assert.Throws<IOException>(() => Merge(Sample.Report())).Message);
        Assert.AreEqual("Real Passed, New Passed", Contents());
    }

    [TestMethod]
    [DataRow("{ broken", "cannot be read")]
    [DataRow("[]", "cannot be read")]
    [DataRow("""{ "version": 1 }""", "cannot be read")]
    [DataRow("""{ "version": 2 }""", "not in format 1")]
    public void A_result_that_cannot_be_read_is_named_and_the_rest_are_merged(string json, string reason)
    {
        var folder = Sample.Report(Sample.Test("Pays"));
        File.WriteAllText(Path.Combine(folder.ReadRuns()[0].Folder, "tests", "0002-Odd.json"), json);

        Merge(folder);

        Assert.AreEqual("Pays Passed", Contents());
        Assert.MatchesRegex($"0002-Odd.json.*{reason}", Assert.ContainsSingle(warnings));
    }

    [TestMethod]
    public void A_file_that_is_gone_or_not_the_runs_own_is_named_and_not_copied()
    {
        var folder = new ReportFolder(Repo.NewFolder());
        var secret = Path.Combine(folder.Root, "secret.txt");
        File.WriteAllText(secret, "secret");
        folder.With("Shop", Sample.Test("Pays") with { Attachments = [.. new[] { "gone.txt", "../../secret.txt", secret, "link.txt" }.Select(path => new AttachmentRecord(AttachmentKind.Log, path))] });
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(Path.Combine(folder.ReadRuns()[0].Folder, "link.txt"), secret);
        }

        Merge(folder);

        Assert.HasCount(4, warnings);
        Assert.DoesNotContain("secret", Directory.GetFiles(output.Root, "*", SearchOption.AllDirectories).Select(File.ReadAllText));
    }

    [TestMethod]
    [DataRow("1/2 2/2", "")]
    [DataRow("1/3 3/3 3/3", "Shard 2/3 of Shop is missing")]
    [DataRow("2/4 4/4", "Shards 1/4, 3/4 of Shop are missing")]
    [DataRow("1/2000000000", "21/2000000000, ... of Shop")]
    public void Missing_shards_are_named(string present, string warning)
    {
        var missing = string.Concat(MissingShards.Of(present.Split(' ').Select(shard => new StoredRun("", new("Shop", null) { Shard = Shard.Parse(shard) }))));

        Assert.Contains(warning, missing);
        Assert.AreEqual(warning == "", missing == "");
    }

    private int Merge(params ReportFolder[] folders) => new ReportMerger(warnings.Add).Merge([.. folders.SelectMany(folder => folder.ReadRuns())], output);

    private string Contents() => string.Join(", ", output.ReadRuns().SelectMany(run => StoredResult.ReadAll(run, message => Assert.Fail(message)))
        .OrderBy(result => (result.Run.Info.Project, result.Record.Name)).Select(result => $"{result.Record.Name} {result.Record.Status}"));
}
