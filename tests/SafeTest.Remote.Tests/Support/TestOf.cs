namespace SafeTest.Remote.Tests.Support;

/// <summary>A test of an app at some address, which another test runs from start to end.</summary>
internal sealed class TestOf(string url, string key) : SafePageTestBase
{
    public BrowserNewContextOptions Options { get; } = new();

    public Dictionary<string, string> Settings { get; } = new() { ["SAFETEST_URL"] = url, ["SAFETEST_KEY"] = key };

    public static async Task SharedAsync(Func<TestOf, Task> body) => await RunAsync((await Deployed.Shared).Url, Deployed.Key, body);

    public static Task RunAsync(string url, string key, Func<TestOf, Task> body) => Task.Run(async () =>
    {
        var (test, hasFailed) = (new TestOf(url, key), true);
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

    /// <summary>Runs a test that has to fail with a message, in which the key is not.</summary>
    public static async Task FailsAsync(string message, string url, string key, Func<TestOf, Task> body = null)
    {
        var failure = await Assert.ThrowsAsync<SafeTestException>(() => RunAsync(url, key, body ?? (test => test.GetAsync("greeting"))));
        Assert.Contains(message, failure.Message);
        Assert.DoesNotContain(key ?? Deployed.Key, failure.ToString());
    }

    /// <summary>The text of a response, whatever its status.</summary>
    public async Task<string> GetAsync(string path)
    {
        using var http = new HttpClient { BaseAddress = AppUrl };
        return await (await http.GetAsync(path)).Content.ReadAsStringAsync();
    }

    public override BrowserNewContextOptions ContextOptions() => new(Options) { BaseURL = AppUrl.ToString() };

    protected override Sessions.TestDescription DescribeTest() => new(GetType(), nameof(RunAsync), null, "Test of a running app");

    protected override string ReadRunnerSetting(string name) => Settings.GetValueOrDefault(name);
}
