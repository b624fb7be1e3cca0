namespace Scenarios;

[TestClass]
public class MistakeScenarios : SafePageTest
{
    [TestMethod]
    public Task A_property_that_is_no_parameter_lists_the_parameters() =>
        FailsWithAsync("no [Parameter] named NotAParameter. Its parameters are: Title, Items", () => RenderAsync<Card>(p => p.Add(c => c.NotAParameter, "x")));

    [TestMethod]
    public Task A_parameter_cannot_be_set_twice() =>
        FailsWithAsync("Card.Title is set twice", () => RenderAsync<Card>(p => p.Add(c => c.Title, "a").Add(c => c.Title, "b")));

    [TestMethod]
    public Task A_value_of_a_wider_type_is_refused() =>
        FailsWithAsync("Stepper.Value is of type Int32, and the value is of type Int64", () => RenderAsync<Stepper>(p => p.Add(s => s.Value, 1L)));

    [TestMethod]
    public Task A_selector_must_name_a_property() =>
        FailsWithAsync("does not name a property of Card", () => RenderAsync<Card>(p => p.Add(c => c.Title.Length, 1)));

    [TestMethod]
    public Task A_query_parameter_points_to_the_address() =>
        FailsWithAsync("Url = \"/?Term=...\"", () => RenderAsync<Where>(p => p.Add(w => w.Term, "x")));

    [TestMethod]
    public Task Binding_needs_a_changed_callback() =>
        FailsWithAsync("no [Parameter] named TitleChanged", () => RenderAsync<Card>(p => p.Bind(c => c.Title, "x")));

    [TestMethod]
    public Task Child_content_needs_its_parameter() =>
        FailsWithAsync("no [Parameter] named ChildContent", () => RenderAsync<Stepper>(p => p.AddChildContent("x")));

    [TestMethod]
    public Task An_unmatched_attribute_needs_its_parameter() =>
        FailsWithAsync("CaptureUnmatchedValues", () => RenderAsync<Stepper>(p => p.AddUnmatched("class", "x")));

    [TestMethod]
    public Task A_layout_must_be_one() =>
        FailsWithAsync("Card is not a layout", () => RenderAsync<Stepper>(new RenderOptions { Layout = typeof(Card) }));

    [TestMethod]
    public Task The_whole_app_cannot_be_made_static() =>
        FailsWithAsync("are for mounts", () => RenderAsync("/", new() { Mode = MountMode.Static }));

    [TestMethod]
    public Task A_mode_that_the_app_lacks_lists_those_that_it_has() =>
        FailsWithAsync("does not support the mode WebAssembly. Set RenderOptions.Mode to one that it does (Server, Static)", () => RenderAsync<Stepper>(new RenderOptions { Mode = MountMode.WebAssembly }));

    [TestMethod]
    public async Task A_time_out_names_the_held_call_that_keeps_the_page_back()
    {
        Overrides.Catalog.LoadAsync.Pending();
        await RenderAsync();

        await FailsWithAsync("Pending() is holding Overrides.Catalog.LoadAsync(1, CancellationToken)", () => RenderAsync("/products", new() { Timeout = TimeSpan.FromSeconds(5) }));
    }

    [TestMethod]
    public void A_singleton_cannot_be_replaced() =>
        Assert.Contains("Ticker is a singleton, which all tests share, so one test cannot replace it. Mark the members that matter [Overridable]", Assert.Throws<SafeTestException>(() => ReplaceService(new Ticker())).Message);

    [TestMethod]
    public void A_service_is_replaced_by_the_type_that_it_is_registered_by() =>
        Assert.Contains("no service of type Mailer", Assert.Throws<SafeTestException>(() => ReplaceService(new Mailer())).Message);

    [TestMethod]
    public void A_service_that_only_generic_code_names_cannot_be_replaced()
    {
        Assert.Contains("Write ReplaceService<Catalog>(...) with the type spelled out", Assert.Throws<SafeTestException>(Replace<Catalog>).Message);

        void Replace<T>()
            where T : class, new() => ReplaceService(new T());
    }

    [TestMethod]
    public async Task A_replacement_that_nothing_asks_for_is_named_in_the_output()
    {
        var output = await OtherTest.RunAsync(other =>
        {
            other.ReplaceService<IStamp>(new Stamp());
            return Task.CompletedTask;
        });

        Assert.Contains("ReplaceService<IStamp> was set and never used", output.Single());
    }

    private static async Task FailsWithAsync(string message, Func<Task> render) =>
        Assert.Contains(message, (await Assert.ThrowsAsync<SafeTestException>(render)).Message);
}
