using System.Globalization;

namespace SafeTest.Package.Tests.Runs;

/// <summary>A run's processes are found in /proc by a variable that they inherit, which still works when their parent is gone.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public class LeftoverProcessTests
{
    private readonly string mark = Guid.NewGuid().ToString("N");

    [TestMethod]
    [TestCategory("Full")]
    [DataRow(Runner.VSTest)]
    [DataRow(Runner.TestingPlatform)]
    public async Task Nothing_is_left_after_a_run(Runner runner)
    {
        (await FailingTests.RunAsync("Opens_the_app", new() { ["RUN_MARK"] = mark }, runner)).AllPass(2);

        await AllEndAsync();
    }

    [TestMethod]
    [DataRow(Runner.VSTest, "INT")]
    [DataRow(Runner.TestingPlatform, "INT")]
    [DataRow(Runner.TestingPlatform, "KILL")]
    public async Task Nothing_is_left_after_ctrl_c_or_a_kill(Runner runner, string signal)
    {
        var testHost = new TaskCompletionSource<string>();
        await using var parent = await StandIn.StartAsync(context => Task.FromResult(testHost.TrySetResult(context.Request.Path.Value[1..])));
        var folder = Repo.NewFolder();
        var environment = new Dictionary<string, string> { ["RUN_MARK"] = mark, ["PARENT_URL"] = parent.Urls.Single() + "/" };

        // In a process group of its own, as a terminal would start it, since Ctrl+C goes to the whole group.
        using var run = new Child(folder, environment, ["env", "--default-signal=INT", "setsid", .. FailingTests.Command(runner, "Tells_the_parent_and_waits", folder)]);
        var exit = run.ExitAsync();
        Assert.AreSame(testHost.Task, await Task.WhenAny(testHost.Task, exit));
        Assert.Contains(command => command.Contains("--remote-debugging-pipe", StringComparison.Ordinal), Running());

        var target = signal == "INT" ? (-run.Id).ToString(CultureInfo.InvariantCulture) : await testHost.Task;
        (await Child.RunAsync(folder, new Dictionary<string, string>(), "bash", "-c", $"kill -s {signal} -- {target}")).Succeeds();

        await AllEndAsync();
        Assert.AreNotEqual(0, (await exit).ExitCode);
    }

    // Linux offers no way to wait for a process that is not one's own child.
    private async Task AllEndAsync()
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(100));
        for (var ticks = 0; ticks < 600 && Running().Count > 0; ticks++)
        {
            await timer.WaitForNextTickAsync();
        }

        Assert.IsEmpty(Running(), string.Join("\n", Running()));
    }

    private List<string> Running() => [.. Directory.GetDirectories("/proc")
        .Where(folder => Path.GetFileName(folder).All(char.IsAsciiDigit) && Read(folder, "environ").Contains(mark, StringComparison.Ordinal))
        .Select(folder => Read(folder, "cmdline"))];

    private static string Read(string process, string file)
    {
        try
        {
            return File.ReadAllText(Path.Combine(process, file));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
