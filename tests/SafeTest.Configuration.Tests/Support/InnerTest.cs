using SafeTest.Sessions;

namespace SafeTest.Configuration.Tests.Support;

/// <summary>A test that another test runs from start to end, with settings of its own.</summary>
internal sealed class InnerTest((string Name, string Value)[] values) : SafePageTestBase
{
    public BrowserTypeLaunchOptions Launch { get; set; }

    /// <summary>For launch options that are slow to come.</summary>
    public Task<BrowserTypeLaunchOptions> Launching { get; set; }

    public (string, BrowserTypeConnectOptions)? Connect { get; set; }

    public static Task RunAsync((string Name, string Value)[] values, Func<InnerTest, Task> body) => Task.Run(async () =>
    {
        var (test, hasFailed) = (new InnerTest(values), true);
        try
        {
            await body(test);
            hasFailed = false;
        }
        finally
        {
            await test.EndTestAsync(hasFailed, _ => { });
        }
    });

    public override Task<BrowserTypeLaunchOptions> LaunchOptionsAsync() => Launching ?? Task.FromResult(Launch);

    public override Task<(string, BrowserTypeConnectOptions)?> ConnectOptionsAsync() => Task.FromResult(Connect);

    protected override TestDescription DescribeTest() => new(GetType(), "Runs", null, "Runs");

    protected override string ReadRunnerSetting(string name) => values.LastOrDefault(each => each.Name == name).Value;
}
