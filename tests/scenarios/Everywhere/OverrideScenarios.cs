namespace Scenarios;

[TestClass]
public class OverrideScenarios : SafePageTest
{
    [TestMethod]
    public async Task Without_an_override_the_real_member_runs()
    {
        var view = await RenderAsync<Greeter>();

        await Expect(view.Locator("#greeting")).ToHaveTextAsync("real greeting");
    }

    [TestMethod]
    public async Task An_override_reaches_the_first_render_a_click_and_a_background_task()
    {
        Overrides.Texts.Greeting.Returns("mine");
        var view = await RenderAsync<Greeter>();
        await Expect(view.Locator("#greeting")).ToHaveTextAsync("mine");

        await view.GetByText("Read").ClickAsync();
        await Expect(view.Locator("#later")).ToHaveTextAsync("mine");

        await view.GetByText("Background").ClickAsync();
        await Expect(view.Locator("#later")).ToHaveTextAsync("background mine");
    }

    [TestMethod]
    public async Task An_override_can_be_set_changed_and_reset_while_the_page_is_live()
    {
        var view = await RenderAsync<Greeter>();

        Overrides.Texts.Greeting.Returns("first");
        await ReadsAsync("first");
        Overrides.Texts.Greeting.Returns("second");
        await ReadsAsync("second");
        Overrides.Texts.Greeting.Reset();
        await ReadsAsync("real greeting");

        async Task ReadsAsync(string expected)
        {
            await view.GetByText("Read").ClickAsync();
            await Expect(view.Locator("#later")).ToHaveTextAsync(expected);
        }
    }

    [TestMethod]
    public async Task A_lambda_runs_once_for_a_call_with_the_tests_own_variables()
    {
        var seen = new List<string>();
        Overrides.Texts.Shout.With((original, text) =>
        {
            seen.Add(text);
            return original(text + " you") + "!";
        });
        var view = await RenderAsync<Greeter>();

        await view.GetByText("Shout").ClickAsync();

        await Expect(view.Locator("#later")).ToHaveTextAsync("HEY YOU!");
        Assert.AreEqual("hey", seen.Single());
    }

    [TestMethod]
    public async Task An_async_lambda_can_await_the_original()
    {
        Overrides.Catalog.LoadAsync.With(async (original, page, cancellation) => [.. await original(page + 6, cancellation), new("extra", 0)]);

        var view = await RenderAsync<Products>();

        await Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync("real product 7, extra");
    }

    [TestMethod]
    public async Task A_spy_records_calls_and_leaves_the_member_as_it_is()
    {
        var load = Overrides.Catalog.LoadAsync.Spy();
        var view = await RenderAsync<Products>();

        await view.GetByText("More").ClickAsync();

        await Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync("real product 2");
        await Expect(load).ToHaveBeenCalledTimesAsync(2);
        await Expect(load).ToHaveBeenCalledWithAsync(2);
        await Expect(load).Not.ToHaveBeenCalledWithAsync(3);
    }

    [TestMethod]
    public async Task A_thrown_exception_reaches_the_app_with_its_type_and_message()
    {
        Overrides.Catalog.LoadAsync.Throws(new TimeoutException("too slow"));

        var view = await RenderAsync<Products>();

        await Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync("failed with TimeoutException: too slow");
    }

    [TestMethod]
    public async Task A_held_call_shows_the_loading_state_until_it_is_resolved()
    {
        var load = Overrides.Catalog.LoadAsync.Pending();
        var view = await RenderAsync<Products>();
        await Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync("loading");

        load.Resolve([new("tea", 2)]);

        await Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync("tea");
        await Expect(Overrides.Catalog.LoadAsync).ToHaveBeenCalledTimesAsync(1);
    }

    [TestMethod]
    public async Task A_held_call_can_be_rejected()
    {
        var load = Overrides.Catalog.LoadAsync.Pending();
        var view = await RenderAsync<Products>();

        load.Reject(new FormatException("garbled"));

        await Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync("failed with FormatException: garbled");
    }

    [TestMethod]
    public async Task A_held_call_honours_its_cancellation_token()
    {
        Overrides.Catalog.LoadAsync.Pending();
        var view = await RenderAsync<Products>();

        await view.GetByText("Cancel").ClickAsync();

        await Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync("cancelled");
    }

    [TestMethod]
    public async Task A_private_member_of_a_razor_file_can_return_its_private_type()
    {
        Overrides.Forecast.LoadAsync.Returns([new("hail")]);

        var view = await RenderAsync<Forecast>();

        await Expect(view).ToHaveTextAsync("hail");
    }
}
