namespace SafeTest.Apps;

/// <summary>Links a test to an app that runs elsewhere, for a request that the test makes before it has asked for that app.</summary>
internal sealed class AppLinking
{
    public Func<Task> EnsureAsync { get; set; } = () => Task.CompletedTask;
}
