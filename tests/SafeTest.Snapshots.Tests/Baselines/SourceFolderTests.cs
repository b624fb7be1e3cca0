using SafeTest.Features.Snapshots.Baselines;

namespace SafeTest.Snapshots.Tests;

[TestClass]
public class SourceFolderTests : InTemporaryFolder
{
    [TestMethod]
    [DataRow("/_/Tests.cs", "/_/")]
    [DataRow("/_1/Tests.cs", "/_1/")]
    [DataRow("./Tests.cs", ".")]
    [DataRow(@"X:\src\Tests.cs", @"X:\src")]
    public void A_mapped_path_leads_back_to_the_real_folder(string compiled, string mapped) =>
        Assert.AreEqual(Folder, SourceFolder.Of(compiled, $"/other/=/_/,{Folder}={mapped},", AppContext.BaseDirectory));

    [TestMethod]
    public void A_mapped_folder_may_have_commas_and_equals_signs()
    {
        var folder = CreateSource("a,b=c");

        Assert.AreEqual(folder, SourceFolder.Of("/_/Tests.cs", Path.Combine(Folder, "a,,b==c") + "=/_/", AppContext.BaseDirectory));
    }

    [TestMethod]
    [DataRow(@"Q:\agent\work\Shop.Tests\Tests.cs", "")]
    [DataRow("/_/Tests.cs", "/agent/work/Shop.Tests=/_")]
    public void Tests_that_were_built_elsewhere_use_the_checkout_around_them(string compiled, string pathMap)
    {
        var project = CreateSource("Shop.Tests");

        Assert.AreEqual(project, SourceFolder.Of(compiled, pathMap, Path.Combine(project, "bin", "Debug")));
    }

    [TestMethod]
    public void Without_the_source_the_error_says_where_to_run()
    {
        var error = Assert.ThrowsExactly<SafeTestException>(() => SourceFolder.Of("/gone/Tests.cs", "", Folder));

        Assert.Contains("'/gone/Tests.cs' is not on this machine", error.Message);
        Assert.Contains("inside a checkout", error.Message);
    }

    private string CreateSource(string folderName)
    {
        var folder = Directory.CreateDirectory(Path.Combine(Folder, folderName)).FullName;
        File.WriteAllText(Path.Combine(folder, "Tests.cs"), "");
        return folder;
    }
}
