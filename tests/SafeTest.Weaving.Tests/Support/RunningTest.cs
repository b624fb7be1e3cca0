namespace SafeTest.Weaving.Tests.Support;

/// <summary>A SafeTest test that starts and ends inside a test method.</summary>
internal sealed class RunningTest : SafePageTestBase, IAsyncDisposable
{
    public ValueTask DisposeAsync() => new(EndTestAsync(false, _ => { }));

    protected override Sessions.TestDescription DescribeTest() => new(GetType(), nameof(RunningTest), null, "Running test");

    protected override string? ReadRunnerSetting(string name) => null;
}
