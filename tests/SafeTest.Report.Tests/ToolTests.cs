using System.Net;
using System.Text.RegularExpressions;

namespace SafeTest.Report.Tests;

[TestClass]
public class ToolTests
{
    [TestMethod]
    [DataRow("serve", "'serve' is not a command.")]
    [DataRow("report --prot 1", "'--prot' is not an option.")]
    [DataRow("report --port=70000", "Give a number from 0 to 65535.")]
    [DataRow("report --output", "--output needs the folder")]
    [DataRow("report --output=a --port 1", "takes no --port")]
    [DataRow("report . missing", "There is no folder")]
    [DataRow("report missing", "There is no folder")]
    [DataRow("report", "Run the tests first")]
    public async Task A_mistake_is_named(string arguments, string message) => (await Tool.RunAsync(Repo.NewFolder(), arguments.Split(' '))).FailsWith(message);

    [TestMethod]
    public async Task The_quote_that_Windows_leaves_after_a_last_backslash_is_no_part_of_a_folder()
    {
        var folder = Sample.Report(Sample.Test("Old"));
        var output = Repo.NewFolder();

        (await Tool.RunAsync(output, "report", folder.Root + '"', "--output", output + '"')).Succeeds();

        Assert.HasCount(1, new ReportFolder(output).ReadRuns());
    }

    [TestMethod]
    public async Task Several_reports_below_a_solution_are_offered()
    {
        var solution = Repo.NewFolder();
        new ReportFolder(Path.Combine(solution, "Shop", ReportFolder.Default)).With("Shop");
        var second = new ReportFolder(Path.Combine(solution, "tests", "Admin", ReportFolder.Default)).With("Admin");

        (await Tool.RunAsync(solution, "report")).FailsWith($"safetest report \"{second.Root}\"");
    }

    [TestMethod]
    public async Task It_finds_the_only_report_and_serves_nothing_else_to_loopback_names_alone()
    {
        var project = Repo.NewFolder();
        var folder = new ReportFolder(Path.Combine(project, ReportFolder.Default)).With("Shop");
        File.WriteAllText(Path.Combine(folder.Root, "private.txt"), "private");
        using var tool = await Tool.ServeAsync(project);
        using var http = new HttpClient { BaseAddress = new(tool.Url) };

        Assert.StartsWith("http://127.0.0.1:", tool.Url);
        Assert.Contains("Shop - SafeTest report", await http.GetStringAsync("/"));
        Assert.AreEqual(HttpStatusCode.NotFound, (await http.GetAsync("/private.txt")).StatusCode);
        http.DefaultRequestHeaders.Host = "example.test";
        Assert.AreEqual(HttpStatusCode.MisdirectedRequest, (await http.GetAsync("/")).StatusCode);
    }

    [TestMethod]
    public async Task A_port_that_is_taken_is_named()
    {
        var folder = Sample.Report();
        using var first = await Tool.ServeAsync(folder.Root, folder.Index);
        var port = new Uri(first.Url).Port;

        (await Tool.RunAsync(folder.Root, "report", $"--port={port}")).FailsWith($"Cannot listen on port {port}");
    }

    [TestMethod]
    public async Task Several_folders_are_served_as_one_report()
    {
        var (first, empty) = (Sample.Shard("1/3", Sample.Test("Adds")), Repo.NewFolder());
        using var tool = await Tool.ServeAsync(first.Root, ".", first.Index, empty, Sample.Shard("2/3", Sample.Test("Pays")).Root);
        using var http = new HttpClient { BaseAddress = new(tool.Url) };

        var page = await http.GetStringAsync("/");
        var scripts = await Task.WhenAll(Regex.Matches(page, "<script src=\"(.+?)\"").Select(script => http.GetStringAsync(script.Groups[1].Value)));

        Assert.Contains("Shard 3/3 of Shop is missing", page);
        Assert.AreEqual("Adds Pays", string.Join(" ", Regex.Matches(string.Concat(scripts), "\"name\":\"(.+?)\"").Select(name => name.Groups[1].Value).Order()));
    }

    [TestMethod]
    public async Task A_merge_beside_its_sources_can_be_repeated_but_cannot_go_into_one()
    {
        var work = Repo.NewFolder();
        new ReportFolder(Path.Combine(work, "one")).WithShard("1/1", Sample.Test("Adds"));

        (await Tool.RunAsync(work, "report", "--output", "all")).Succeeds();

        Assert.StartsWith("Merged 1 test into", (await Tool.RunAsync(work, "report", "--output", "all")).Succeeds().Output);
        (await Tool.RunAsync(work, "report", "--output", "one")).FailsWith("Give --output a folder of its own.");
    }

    [TestMethod]
    public async Task A_run_that_was_copied_in_is_shown()
    {
        var (folder, other) = (Sample.Report(), new ReportFolder(Repo.NewFolder()).With("Admin").ReadRuns()[0].Folder);
        Directory.Move(other, Path.Combine(folder.Runs, Path.GetFileName(other)));
        using var tool = await Tool.ServeAsync(folder.Root);
        using var http = new HttpClient();

        Assert.Contains("Admin, Shop - SafeTest report", await http.GetStringAsync(tool.Url));
    }
}
