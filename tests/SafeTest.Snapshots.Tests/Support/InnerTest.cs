using SafeTest.Features.Snapshots;
using SafeTest.Sessions;

namespace SafeTest.Snapshots.Tests;

/// <summary>A test that another test runs from start to end, with settings and a data row of its own.</summary>
internal sealed class InnerTest : SafePageTestBase
{
    public Dictionary<string, string> Settings { get; } = [];

    public object[] Row { get; set; }

    public IReadOnlyList<ScreenshotComparison> Comparisons => Session.Comparisons.All;

    public static Task RunAsync(Func<InnerTest, Task> body) => Task.Run(async () =>
    {
        var test = new InnerTest();
        try
        {
            await body(test);
        }
        finally
        {
            await test.EndTestAsync(hasFailed: true, _ => { });
        }
    });

    public InnerTest Updating(bool isOn = true)
    {
        Settings["SAFETEST_UPDATE_SNAPSHOTS"] = isOn ? "1" : "0";
        return this;
    }

    protected override TestDescription DescribeTest() => new(GetType(), "Runs", Row, "Runs");

    protected override string ReadRunnerSetting(string name) => Settings?.GetValueOrDefault(name);
}
