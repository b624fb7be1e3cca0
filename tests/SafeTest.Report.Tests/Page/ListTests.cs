namespace SafeTest.Report.Tests.Page;

[TestClass]
public class ListTests : ReportPageTest
{
    private static readonly ReportFolder Shop = Sample.Report(
        Sample.Test("Adds_tea", durationMs: 900), Sample.Test("Later", Status.Skipped), Sample.Failure("Pays", "The card was declined."), Sample.Test("Adds_milk"))
        .With("Admin", Sample.Failure("Bans", "No user."), Sample.Test("Bans") with { Attempt = 2 });

    [TestMethod]
    public async Task Failures_come_first_under_the_totals_and_the_first_is_open()
    {
        await OpenAsync(Shop);

        await Expect(Names).ToHaveTextAsync(["Pays", "Bans", "Adds_milk", "Adds_tea", "Later"]);
        await Expect(Page.Locator("#statuses button")).ToHaveTextAsync(["All 5", "Failed 1", "Flaky 1", "Passed 2", "Skipped 1"]);
        await Expect(Details).ToContainTextAsync("The card was declined.");
    }

    [TestMethod]
    public async Task Search_takes_words_of_names_and_errors_in_any_case()
    {
        await OpenAsync(Shop);

        await Search.FillAsync("TEA adds");
        await Expect(Names).ToHaveTextAsync(["Adds_tea"]);
        await Search.FillAsync("declined");
        await Expect(Names).ToHaveTextAsync(["Pays"]);
        await Search.FillAsync("(nothing");
        await Expect(Details).ToHaveTextAsync("No test matches.");
    }

    [TestMethod]
    public async Task Filters_and_order_combine_and_survive_a_reload()
    {
        await OpenAsync(Shop);

        await Page.GetByLabel("Project").SelectOptionAsync("Shop");
        await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("4 of 5 tests");
        await Button("Passed").ClickAsync();
        await Page.GetByLabel("Order").SelectOptionAsync("slowest");
        await Names.Last.ClickAsync();
        await Page.ReloadAsync();

        await Expect(Names).ToHaveTextAsync(["Adds_tea", "Adds_milk"]);
        await Expect(Title).ToHaveTextAsync("Adds_milk");
    }

    [TestMethod]
    public async Task The_keyboard_searches_moves_and_reaches_the_details()
    {
        await OpenAsync(Shop);

        await Page.Keyboard.PressAsync("j");
        await Expect(Title).ToHaveTextAsync("Bans");
        await Page.Keyboard.TypeAsync("/milk");
        await Expect(Title).ToHaveTextAsync("Adds_milk");
        await Page.Keyboard.TypeAsync("/");
        await Expect(Search).ToHaveValueAsync("milk/");
        await Search.FillAsync("adds");
        await Page.Keyboard.PressAsync("ArrowDown");
        await Page.Keyboard.PressAsync("ArrowDown");
        await Expect(Title).ToHaveTextAsync("Adds_tea");
        await Page.Keyboard.PressAsync("Home");
        await Page.Keyboard.PressAsync("Tab");
        await Expect(Details).ToBeFocusedAsync();
    }

    [TestMethod]
    public async Task A_flaky_test_leads_to_its_failed_attempt()
    {
        await OpenAsync(Shop);

        await Button("Flaky").ClickAsync();
        await Details.GetByText("Failed attempt 1").ClickAsync();

        await Expect(Details).ToContainTextAsync("No user.");
    }

    [TestMethod]
    public async Task Five_thousand_results_are_all_searched_and_only_a_page_of_them_is_drawn()
    {
        await OpenAsync(Sample.Report(Enumerable.Range(1, 5_000).Select(index => index == 4_321 ? Sample.Failure("Broken", "No.") : Sample.Test($"Case_{index}"))));

        await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("5,000 tests");
        await Expect(Title).ToHaveTextAsync("Broken");
        await Expect(Names).ToHaveCountAsync(200);
        await Page.Locator("#more").ClickAsync();
        await Expect(Names).ToHaveCountAsync(400);
        await Search.FillAsync("case_4999");
        await Expect(Names).ToHaveTextAsync(["Case_4999"]);
    }

    [TestMethod]
    public async Task A_half_written_result_and_one_of_another_version_hide_no_others()
    {
        var folder = Sample.Report(Sample.Test("Whole"), Sample.Test("Newer") with { Version = 2 });
        File.AppendAllText(Path.Combine(folder.ReadRuns()[0].Folder, "results.js"), "\n//addTest({\"version\":1,\"id");

        await OpenAsync(folder);

        await Expect(Names).ToHaveTextAsync(["Whole"]);
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Shop has results in format 2");
    }

    [TestMethod]
    public async Task An_index_without_its_runs_says_so()
    {
        var alone = new ReportFolder(Repo.NewFolder());
        File.Copy(Shop.Index, alone.Index);

        await OpenAsync(alone);

        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Keep index.html and the runs folder together.");
    }
}
