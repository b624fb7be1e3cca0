using System.Reflection;

namespace SafeTest.Remote.Tests.Support;

/// <summary>The checkout, and a folder outside it for the deployed apps.</summary>
[TestClass]
public static class Repo
{
    private static readonly Lazy<DirectoryInfo> Scratch = new(() => Directory.CreateTempSubdirectory("deployed-"));

    public static string Root => Recorded("RepoRoot");

    public static string Recorded(string key) => typeof(Repo).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == key).Value;

    public static string NewFolder() => Scratch.Value.CreateSubdirectory(Path.GetRandomFileName()).FullName;

    [AssemblyCleanup]
    public static void StopApps()
    {
        Deployed.StopShared();
        try
        {
            Scratch.Value.Delete(recursive: true);
        }
        catch (Exception exception) when (OperatingSystem.IsWindows() && exception is IOException or UnauthorizedAccessException)
        {
            // A killed process lets go of its files a moment later.
        }
    }
}
