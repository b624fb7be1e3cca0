using System.Diagnostics;

namespace SafeTest.Views.Tests;

/// <summary>A test process has one app, so each other form of the fixture takes a run of its own.</summary>
[TestClass]
public class StackTests(TestContext context)
{
    [TestMethod]
    [DataRow("Mvc", nameof(MvcOnlyTests))]
    [DataRow("Pages", nameof(PagesOnlyTests))]
    public async Task An_app_with_one_stack_passes_its_tests(string stack, string tests)
    {
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet")
        {
            ArgumentList = { "vstest", typeof(StackTests).Assembly.Location, $"--TestCaseFilter:FullyQualifiedName~{tests}", "--", "RunConfiguration.TreatNoTestsAsError=true" },
            Environment = { ["Stack"] = stack, ["SAFETEST_SHARD"] = null, ["SAFETEST_ARTIFACTS"] = Path.Combine(AppContext.BaseDirectory, "TestResults", stack) },
            RedirectStandardOutput = true,
        };

        using var run = Process.Start(start);
        var output = await run.StandardOutput.ReadToEndAsync(context.CancellationToken);
        await run.WaitForExitAsync(context.CancellationToken);

        Assert.AreEqual(0, run.ExitCode, output);
    }
}
