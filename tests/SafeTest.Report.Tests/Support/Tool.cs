namespace SafeTest.Report.Tests.Support;

/// <summary>The safetest command, serving a report in a child process.</summary>
internal sealed record Tool(Child Process, string Url) : IDisposable
{
    private static readonly Dictionary<string, string> Environment = new() { ["SAFETEST_ARTIFACTS"] = "" };

    private static string[] Command => [Child.Dotnet, Path.Combine(Repo.Root, "src/SafeTest.Tool/bin", Repo.Recorded("Configuration"), "net10.0/SafeTest.Tool.dll")];

    public static Task<Outcome> RunAsync(string folder, params string[] arguments) => Child.RunAsync(folder, Environment, [.. Command, .. arguments]);

    public static async Task<Tool> ServeAsync(string folder, params string[] arguments)
    {
        var process = new Child(folder, Environment, [.. Command, "report", "--port", "0", .. arguments]);
        return new(process, (await process.LineAsync("Serving")).Split(' ')[^1]);
    }

    public void Dispose() => Process.Dispose();
}
