namespace Runners;

/// <summary>Each framework's project has the other part, which calls these in its own way.</summary>
public abstract partial class Scenario
{
    protected virtual Task SetUpAsync() => Task.CompletedTask;

    protected virtual Task CleanUpAsync() => Task.CompletedTask;
}

/// <summary>Tells the parent process what has happened, in order.</summary>
public static class Journal
{
    private static readonly Lock Gate = new();

    public static string File => Environment.GetEnvironmentVariable("JOURNAL");

    public static void Write(string line)
    {
        lock (Gate)
        {
            System.IO.File.AppendAllLines(File, [line]);
        }
    }
}

public sealed class Setup : SafeTestSetup
{
    public override void Configure(SafeTestOptions options) => options.AfterAll(async () =>
    {
        await Task.Yield();
        Journal.Write($"after all, with {ServerApp.Starts.Count} apps");
        if (Environment.GetEnvironmentVariable("FAIL_AFTER_ALL") is not null)
        {
            throw new InvalidOperationException("The last hook broke.");
        }
    });
}
