using System.Reflection;
using SafeTest.Browsers.Launching;

namespace Benchmarks;

internal static class Places
{
    public static string Repository { get; } = typeof(Places).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == "RepoRoot").Value!;

    /// <summary>The browser of all contenders, or null for the one that Playwright has downloaded.</summary>
    public static string? Browser { get; } = Environment.GetEnvironmentVariable("SAFETEST_BROWSER_PATH") is { Length: > 0 } chosen
        ? SystemBrowsers.OnPath(chosen).FirstOrDefault() ?? Path.GetFullPath(chosen)
        : SystemBrowsers.Find(headed: false).FirstOrDefault();

    /// <summary>A file in the output of one of the benchmark's projects.</summary>
    public static string Built(string project, string file) => Path.Combine(Repository, "tests/benchmarks", project, "bin/Release/net10.0", file);
}

/// <summary>A folder outside the repository, whose MSBuild settings therefore do not reach it.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("safetest-benchmark-");

    public string this[string name] => Path.Combine(folder.FullName, name);

    public void Dispose() => folder.Delete(recursive: true);
}
