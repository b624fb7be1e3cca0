using System.Reflection;

// One more than CI has cores, since the classes also wait: for the packages, and for time-outs.
[assembly: Parallelize(Workers = 3, Scope = ExecutionScope.ClassLevel)]

namespace SafeTest.Package.Tests.Support;

/// <summary>What the build has recorded of the checkout, and the folder outside it that these tests work in.</summary>
[TestClass]
public static class Repo
{
    private static readonly DirectoryInfo Scratch = Directory.CreateTempSubdirectory("ui-tests-");

    public static string Root => Recorded("RepoRoot");

    public static string Recorded(string key) => typeof(Repo).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == key).Value;

    public static string NewFolder(string name = "work") => Directory.CreateDirectory(Path.Combine(Scratch.FullName, Guid.NewGuid().ToString("N")[..8], name)).FullName;

    [AssemblyCleanup]
    public static void DeleteScratch()
    {
        try
        {
            Scratch.Delete(recursive: true);
        }
        catch (Exception exception) when (OperatingSystem.IsWindows() && exception is IOException or UnauthorizedAccessException)
        {
            // The compiler's server keeps analyzers open for some minutes.
        }
    }
}
