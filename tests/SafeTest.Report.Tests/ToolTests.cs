using System.Net;

namespace SafeTest.Report.Tests;

[TestClass]
public class ToolTests
{
    [TestMethod]
    [DataRow("serve", "'serve' is not a command.")]
    [DataRow("report --prot 1", "'--prot' is not an option.")]
    [DataRow("report --port=70000", "Give a number from 0 to 65535.")]
    [DataRow("report a b", "'b' is a second folder.")]
    [DataRow("report missing", "There is no folder")]
    [DataRow("report", "Run the tests first")]
    public async Task A_mistake_is_named(string arguments, string message) => (await Tool.RunAsync(Repo.NewFolder(), arguments.Split(' '))).FailsWith(message);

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
    public async Task A_run_that_was_copied_in_is_shown()
    {
        var (folder, other) = (Sample.Report(), new ReportFolder(Repo.NewFolder()).With("Admin").ReadRuns()[0].Folder);
        Directory.Move(other, Path.Combine(folder.Runs, Path.GetFileName(other)));
        using var tool = await Tool.ServeAsync(folder.Root);
        using var http = new HttpClient();

        Assert.Contains("Admin, Shop - SafeTest report", await http.GetStringAsync(tool.Url));
    }
}
