namespace Scenarios;

/// <summary>A test that another test runs from start to end, as a test runner would.</summary>
internal sealed class OtherTest(Dictionary<string, string> settings, BrowserNewContextOptions options) : SafePageTestBase
{
    public List<string> Output { get; } = [];

    /// <returns>The test's output.</returns>
    public static Task<List<string>> RunAsync(Func<OtherTest, Task> body, Dictionary<string, string> settings = null, BrowserNewContextOptions options = null) => Task.Run(async () =>
    {
        var (test, hasFailed) = (new OtherTest(settings ?? [], options), true);
        try
        {
            await body(test);
            hasFailed = false;
        }
        finally
        {
            await test.EndTestAsync(hasFailed, test.Output.Add);
        }

        return test.Output;
    });

    public override BrowserNewContextOptions ContextOptions() => options ?? base.ContextOptions();

    protected override SafeTest.Sessions.TestDescription DescribeTest() => new(GetType(), nameof(RunAsync), null, "Other test");

    protected override string ReadRunnerSetting(string name) => settings.GetValueOrDefault(name);
}
