namespace Scenarios;

[TestClass]
public class ParameterScenarios : SafePageTest
{
    [TestMethod]
    public async Task Values_markup_and_attributes_reach_the_component()
    {
        var view = await RenderAsync<Card>(p => p
            .Add(c => c.Title, "<b>as text</b>")
            .Add(c => c.Items, [1, 2])
            .Add(c => c.Row, item => $"<i>row {item}</i>")
            .Add(c => c.Footer, "<em>the end</em>")
            .AddUnmatched("data-kind", "plain"));

        await Expect(view.Locator("h2")).ToHaveTextAsync("<b>as text</b>");
        await Expect(view.Locator("li i")).ToHaveTextAsync(["row 1", "row 2"]);
        await Expect(view.Locator("footer em")).ToHaveTextAsync("the end");
        await Expect(view.Locator("article")).ToHaveAttributeAsync("data-kind", "plain");
    }

    [TestMethod]
    public async Task Child_content_keeps_its_order_and_its_components_are_live()
    {
        var view = await RenderAsync<Card>(p => p
            .AddChildContent("<b>before</b>")
            .AddChildContent<Stepper>(child => child.Bind(s => s.Value, 4))
            .AddChildContent("<b>after</b>"));

        await view.GetByText("Up").ClickAsync();

        await Expect(view.Locator("#body > *")).ToHaveTextAsync(["before", "5", "Up", "after"]);
    }

    [TestMethod]
    public async Task Cascading_values_reach_the_component_by_type_and_by_name()
    {
        var view = await RenderAsync<Themed>(p => p.AddCascadingValue(new Palette(IsDark: true)).AddCascadingValue("User", "Ada"));

        await Expect(view.Locator("p")).ToHaveTextAsync(["dark", "Ada"]);
    }

    [TestMethod]
    public async Task A_cascading_parameter_can_be_set_like_any_other()
    {
        var view = await RenderAsync<Themed>(p => p.Add(t => t.Palette, new Palette(IsDark: false)).Add(t => t.User, "Ada"));

        await Expect(view.Locator("p")).ToHaveTextAsync(["light", "Ada"]);
    }

    [TestMethod]
    public async Task A_bound_value_comes_back_to_the_component_and_to_the_test()
    {
        var changed = new Spy<int>();
        var view = await RenderAsync<Stepper>(p => p.Bind(s => s.Value, 1, changed));

        await view.GetByText("Up").ClickAsync();
        await Expect(view.Locator("output")).ToHaveTextAsync("2");
        await view.GetByText("Up").ClickAsync();

        await Expect(changed).ToHaveBeenCalledWithAsync(3);
        CollectionAssert.AreEqual(new[] { 2, 3 }, changed.Calls.ToArray());
    }

    [TestMethod]
    public async Task Spies_fit_callbacks_and_actions()
    {
        var (pick, count) = (new Spy<string>(), new Spy<int>());
        var (close, touch, mouse) = (new Spy(), new Spy(), new Spy());
        var view = await RenderAsync<Picker>(p => p
            .Add(x => x.OnPick, pick).Add(x => x.OnClose, close).Add(x => x.OnTouch, touch).Add(x => x.OnCount, count).Add(x => x.OnMouse, mouse));

        foreach (var button in await view.Locator("button").AllAsync())
        {
            await button.ClickAsync();
        }

        await Expect(pick).ToHaveBeenCalledWithAsync("tea");
        await Expect(close).ToHaveBeenCalledTimesAsync(1);
        await Expect(touch).ToHaveBeenCalledTimesAsync(1);
        await Expect(count).ToHaveBeenCalledWithAsync(3);
        await Expect(mouse).ToHaveBeenCalledTimesAsync(1);
    }

    [TestMethod]
    public async Task Lambdas_fit_callbacks_and_the_builder_runs_once()
    {
        var heard = new Spy<string>();
        var builds = 0;
        var view = await RenderAsync<Picker>(p =>
        {
            builds++;
            p.Add(x => x.OnPick, name => heard.Invoke($"picked {name}"));
            p.Add(x => x.OnClose, async () =>
            {
                await Task.Yield();
                heard.Invoke("closed");
            });
        });

        await view.GetByText("Pick").ClickAsync();
        await view.GetByText("Close").ClickAsync();

        await Expect(heard).ToHaveBeenCalledWithAsync("picked tea");
        await Expect(heard).ToHaveBeenCalledWithAsync("closed");
        Assert.AreEqual(1, builds);
    }
}
