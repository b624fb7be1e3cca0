using System.Text.Json;
using SafeTest.Build.Editors;

namespace SafeTest.Weaving.Tests;

[TestClass]
public sealed class TestProjectSearchTests : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("safetest é ");

    [TestMethod]
    [DataRow("repo/src/App/obj", "repo/tests/Checks/obj", true)]
    [DataRow("repo/src/App/obj", "repo/src/App/tests/Checks/obj", true)]
    [DataRow("repo/artifacts/obj/App", "repo/artifacts/obj/Checks", true)]
    [DataRow("repo/.output/obj/App", "repo/.output/obj/Checks", true)]
    [DataRow("elsewhere/obj/App", "elsewhere/obj/Checks", true)]
    [DataRow("repo/src/App/obj", "repo/web/node_modules/Checks/obj", false)]
    [DataRow("repo/src/App/obj", "other/Checks/obj", false)]
    public void Test_projects_are_found_in_the_usual_layouts_and_not_outside_the_repository(string appAssets, string testAssets, bool isFound)
    {
        root.CreateSubdirectory("repo/.git");
        Restore(testAssets, "Checks", "SafeTest.Testing", "App");

        Assert.AreEqual(isFound ? "Checks" : "", Names(appAssets));
    }

    [TestMethod]
    public void Only_test_projects_that_reference_the_project_count()
    {
        root.CreateSubdirectory("repo/.git");
        Restore("repo/Web/obj", "Web", "SafeTest", "App");
        Restore("repo/Other.Tests/obj", "Other.Tests", "SafeTest.Testing", "OtherApp");
        Restore("repo/App.Tests/obj", "Café.Tests", "SafeTest.Testing", "App");

        Assert.AreEqual("Café.Tests", Names("repo/src/App/obj"));
    }

    public void Dispose() => root.Delete(recursive: true);

    private string Names(string appAssets)
    {
        var project = Path.Combine(root.CreateSubdirectory("repo/src/App").FullName, "App.csproj");
        return string.Join(' ', TestProjectSearch.Names(project, Restore(appAssets, "App", "SafeTest", "Lib")));
    }

    private string Restore(string folder, string name, string package, string reference)
    {
        var libraries = new Dictionary<string, object>
        {
            [$"{package}/1.0.0"] = new { type = "package" },
            [$"{reference}/1.0.0"] = new { msbuildProject = $"../{reference}/{reference}.csproj" },
        };
        var file = Path.Combine(root.CreateSubdirectory(folder).FullName, "project.assets.json");
        File.WriteAllText(file, JsonSerializer.Serialize(new { libraries, project = new { restore = new { projectName = name } } }));
        return file;
    }
}
