namespace Scenarios;

/// <summary>Tests that the tests of deep links open in an app started by itself. They are sound under a runner too.</summary>
[TestClass]
public class Linked : SafePageTest
{
    private static string shared;
    private string own;

    public static IEnumerable<Product> Products => [new("<img src=x onerror=alert(1)>", 1), new("tea", 2)];

    [ClassInitialize]
    public static void InitializeClass(TestContext _) => shared = "class";

    [TestInitialize]
    public void Initialize() => own = $"{shared} and {TestContext.TestName}";

    [TestMethod]
    [DataRow(MountMode.Server)]
    [DataRow(MountMode.WebAssembly, DisplayName = "<b>browser</b>")]
    public async Task Greets(MountMode mode)
    {
        Overrides.Texts.Greeting.Returns(own);
        Overrides.Texts.Shout.With((original, text) => original(text) + "!");
        ReplaceService<IStamp>(new Stamp("my stamp"));
        try
        {
            var view = await RenderAsync<Card>(p => p.AddChildContent<Greeter>().AddChildContent<Where>().AddChildContent<Mailbox>(), new() { Mode = mode, Url = "/linked?term=x" });
            Overrides.Texts.Shout.Returns("set after the render");
            await Expect(view.Locator("#greeting")).ToHaveTextAsync("class and Greets");
        }
        finally
        {
            Console.WriteLine($"Greets has ended in {mode}");
        }
    }

    [TestMethod]
    [DynamicData(nameof(Products))]
    public async Task Lists(Product product)
    {
        Overrides.App.GlobalMode.Returns(Microsoft.AspNetCore.Components.Web.RenderMode.InteractiveServer);
        Overrides.Catalog.LoadAsync.Returns([product]);

        await Expect((await RenderAsync("/products")).GetByRole(AriaRole.Status)).ToHaveTextAsync(product.Name);
    }

    [TestMethod]
    public async Task Uses_the_page_first()
    {
        await Page.SetViewportSizeAsync(400, 400);

        await Expect(await RenderAsync<Where>(new RenderOptions { Mode = MountMode.Static })).ToContainTextAsync("Static");
    }

    [TestMethod]
    public void Renders_nothing() => Assert.AreEqual("class and Renders_nothing", own);

    [TestMethod]
    public void Fails_for_a_visitor() => Assert.IsNotNull(TestContext.TestDisplayName, "<i>No runner is here.</i>");
}
