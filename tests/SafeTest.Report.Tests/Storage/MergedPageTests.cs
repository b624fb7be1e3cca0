namespace SafeTest.Report.Tests.Storage;

[TestClass]
public class MergedPageTests : ReportPageTest
{
    /// <summary>A run's files as version 0.1.0 wrote them.</summary>
    private static string Released => Path.Combine(Repo.Root, "tests/SafeTest.Report.Tests/Storage/Release0.1");

    [TestMethod]
    public async Task The_tool_writes_one_report_that_needs_none_of_its_sources_and_names_the_missing_shard()
    {
        var downloads = Repo.NewFolder();
        Directory.Move(Sample.Shard("1/3", Sample.Test("Adds")).Root, Path.Combine(downloads, "shard-1"));
        Directory.Move(Sample.Shard("3/3", Sample.Everything("Pays")).WithImages().Root, Path.Combine(downloads, "shard-3"));
        var output = new ReportFolder(Path.Combine(Repo.NewFolder(), "the report"));

        var merge = (await Tool.RunAsync(downloads, "report", ".", Released, "--output", output.Root)).Succeeds();
        Directory.Delete(downloads, recursive: true);
        await OpenAsync(output);

        Assert.Contains("Warning: Shard 2/3 of Shop is missing", merge.Output);
        Assert.Contains($"Merged 5 tests into {output.Index}", merge.Output);
        await Expect(Page.Locator("#missing")).ToContainTextAsync("Shard 2/3 of Shop is missing");
        await Expect(Names).ToHaveTextAsync(["Has_a_mismatch", "Pays", "Succeeds_at_the_second_try", "Passes", "Adds"]);
        await Names.GetByText("Pays").ClickAsync();
        await Expect(Details).ToContainTextAsync("shard 3/3");
        await Expect(Details.GetByAltText("The page when the test failed")).ToHaveJSPropertyAsync("naturalWidth", 400);
    }

    [TestMethod]
    public async Task The_files_of_the_first_release_open()
    {
        using var tool = await Tool.ServeAsync(Released);
        await OpenAsync(tool.Url);

        await Expect(Names).ToHaveTextAsync(["Has_a_mismatch", "Succeeds_at_the_second_try", "Passes"]);
        await Expect(Details).ToContainTextAsync("The screenshot differs.");
        await Expect(Page.Locator("#missing")).ToBeHiddenAsync();
    }
}
