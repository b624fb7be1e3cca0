namespace SafeTest.React.Tests.Serving;

/// <summary>A test with settings of its own, which another test runs from start to end.</summary>
internal sealed class InnerTest(Dictionary<string, string> settings) : SafePageTestBase
{
    /// <returns>What the test has written to its output.</returns>
    public static Task<string> RunAsync(Dictionary<string, string> settings, Func<InnerTest, Task> body) => Task.Run(async () =>
    {
        var test = new InnerTest(settings);
        var output = new List<string>();
        var hasFailed = true;
        try
        {
            await body(test);
            hasFailed = false;
        }
        finally
        {
            await test.EndTestAsync(hasFailed, output.Add);
        }

        return string.Join('\n', output);
    });

    protected override Sessions.TestDescription DescribeTest() => new(GetType(), nameof(RunAsync), null, "Inner test");

    protected override string ReadRunnerSetting(string name) => settings.GetValueOrDefault(name);
}
