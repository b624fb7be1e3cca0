namespace Scenarios;

/// <summary>A mount with no address is at the root, where the app has its home page.</summary>
[TestClass]
public class HomeScenarios : SafePageTest
{
    [TestMethod]
    public async Task A_mount_stays_while_its_query_changes_and_leaves_when_it_navigates_to_the_root()
    {
        var leaving = new Spy();
        var view = await RenderAsync<Wizard>(p => p.Add(w => w.OnLeaving, leaving));
        await view.GetByText("Finish").ClickAsync();
        await Expect(leaving).ToHaveBeenCalledTimesAsync(1);

        foreach (var (button, step) in new[] { ("Next", 2), ("Restart", 1), ("Next", 2) })
        {
            await view.GetByText(button).ClickAsync();
            await Expect(view.Locator("output")).ToHaveTextAsync($"step {step}");
        }

        await view.GetByText("Finish").ClickAsync();

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Home");
        await Expect(view).ToHaveCountAsync(0);
    }

    [TestMethod]
    public async Task Going_back_leads_to_the_mount_and_a_link_to_the_root_leads_home()
    {
        var view = await RenderAsync<Wizard>();
        await Page.Locator("nav").GetByText("Products").ClickAsync();
        await Expect(Page.Locator("h1")).ToHaveTextAsync("Products");

        await Page.EvaluateAsync("history.back()");
        await Expect(view.Locator("output")).ToHaveTextAsync("step 1");
        await Page.Locator("nav").GetByText("Home").ClickAsync();

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Home");
    }

    [TestMethod]
    public async Task A_component_may_go_home_as_it_starts()
    {
        await RenderAsync<Wizard>(p => p.Add(w => w.IsDone, true));

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Home");
    }
}
