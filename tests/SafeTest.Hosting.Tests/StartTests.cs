using System.Text.Json;

namespace SafeTest.Hosting.Tests;

[TestClass]
public class StartTests : SafePageTest
{
    [TestMethod]
    public async Task The_app_is_the_entry_assembly() => Assert.AreEqual("WiredApp", await this.GetAsync("entry"));

    [TestMethod]
    public async Task The_app_finds_a_file_by_a_relative_path() => Assert.AreEqual("hello", await this.GetAsync("motd"));

    [TestMethod]
    public async Task A_relative_path_in_a_setting_starts_where_it_did_before_the_app_moved_the_working_directory()
    {
        _ = AppUrl;
        var settings = new Dictionary<string, string> { ["Playwright.ContextOptions.StorageStatePath"] = "state.json" };

        await OtherTest.RunAsync(
            other =>
            {
                Assert.AreEqual(Path.Combine(Support.Setup.FormerFolder, "state.json"), other.ContextOptions().StorageStatePath);
                return Task.CompletedTask;
            },
            settings);
    }

    [TestMethod]
    public async Task Tests_get_the_host_with_the_pages_and_every_host_has_the_apps_content_root()
    {
        Assert.AreEqual("app", await this.GetAsync("host"));
        CollectionAssert.AreEqual(Enumerable.Repeat("from appsettings.json", 3).ToList(), Seen.Mottos);
    }

    [TestMethod]
    public void The_apps_runtime_switches_hold_from_the_start_of_the_process()
    {
        Assert.AreEqual("50% <a>; b", AppContext.GetData("Wired:Text"));
        Assert.IsFalse(TimeZoneInfo.TryFindSystemTimeZoneById("Europe/Berlin", out _));
    }

    [TestMethod]
    public void The_tests_keep_their_own_switches_and_the_features_that_they_need()
    {
        Assert.AreEqual("the tests", AppContext.GetData("Wired.SetBy"));
        Assert.IsTrue(JsonSerializer.IsReflectionEnabledByDefault);
        Assert.IsNull(AppContext.GetData("System.GC.Server"));
    }
}
