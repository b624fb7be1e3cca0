using SafeTest.Sessions;

namespace SafeTest.Configuration.Tests;

/// <summary>A test whose AfterTest hook and worker service never end.</summary>
internal sealed class HangingTest(string report) : SafePageTestBase
{
    private static readonly Task Never = new TaskCompletionSource().Task;

    private string method = nameof(RunAsync);

    public static Task AfterTestAsync(SafeTestResult result) => result.Test.Class == typeof(HangingTest) ? Never : Task.CompletedTask;

    /// <summary>Starts only once every other test has freed its turn.</summary>
    [OwnsApp]
    public async Task OwnAppAsync()
    {
        method = nameof(OwnAppAsync);
        await StartTestAsync();
        await EndTestAsync(hasFailed: false, _ => { });
    }

    public async Task RunAsync()
    {
        await StartTestAsync();
        await RegisterService("stuck", () => Task.FromResult(new Service()));
        await EndTestAsync(new TestEnding { HasFailed = false, Write = _ => { } });
    }

    protected override TestDescription DescribeTest() => new(GetType(), method, null, "Hangs");

    protected override string ReadRunnerSetting(string name) => name switch
    {
        "SAFETEST_WAIT_TIMEOUT" => "1",
        "SAFETEST_ARTIFACTS" => report,
        _ => null,
    };

    private sealed class Service : IAsyncDisposable
    {
        public ValueTask DisposeAsync() => new(Never);
    }
}
