using System.Reflection;

namespace SafeTest.Core;

/// <summary>Gives the app the entry assembly and working directory of the tests' process, and restores them afterwards.</summary>
internal static class TestProcess
{
    private static readonly string[] PathVariables =
        ["PLAYWRIGHT_BROWSERS_PATH", "PLAYWRIGHT_DRIVER_SEARCH_PATH", "PLAYWRIGHT_NODEJS_PATH"];

    private static Assembly? runner;
    private static string? formerFolder;

    /// <summary>Whether the tests are a program of their own, as under Microsoft.Testing.Platform.</summary>
    /// <remarks>It compares names, since NUnit loads its own program again.</remarks>
    public static bool IsProgramOf(Assembly tests) => (runner ?? Assembly.GetEntryAssembly())?.FullName == tests.FullName;

    /// <summary>Resolves a path from a setting against the original working directory.</summary>
    public static string Anchor(string path) => formerFolder is null ? path : Path.Combine(formerFolder, path);

    public static void MakeEntry(Assembly app)
    {
        runner ??= Assembly.GetEntryAssembly();
        Assembly.SetEntryAssembly(app);
    }

    public static void MoveTo(string folder)
    {
        formerFolder ??= Environment.CurrentDirectory;
        foreach (var name in PathVariables)
        {
            // 0 is Playwright's word for its own folder.
            if (Environment.GetEnvironmentVariable(name) is { Length: > 0 } path and not "0")
            {
                Environment.SetEnvironmentVariable(name, Anchor(path));
            }
        }

        Environment.CurrentDirectory = folder;
    }

    /// <summary>Called after the last test, since the runner still has to write its results.</summary>
    public static void Restore()
    {
        if (runner is not null)
        {
            Assembly.SetEntryAssembly(runner);
        }

        if (formerFolder is not null)
        {
            Environment.CurrentDirectory = formerFolder;
        }
    }
}
