[assembly: Parallelize(Workers = 4, Scope = ExecutionScope.MethodLevel)]
[assembly: ReusePage]

namespace Scenarios;

[TestClass]
public class Interactivity : SafePageTest
{
    [AssemblyInitialize]
    public static void MakeGlobal(TestContext _) => Environment.SetEnvironmentVariable("Interactivity", "Global");

    [TestMethod]
    public async Task A_link_in_a_mounts_layout_is_followed_on_the_same_circuit()
    {
        await RenderAsync<Stepper>();
        var documents = new Spy<string>();
        Page.Request += (_, request) => documents.Invoke(request.Url);

        await Page.GetByText("Products").ClickAsync();

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Products");
        await Expect(documents).Not.ToHaveBeenCalledMatchingAsync(url => url.EndsWith("/products", StringComparison.Ordinal));
    }
}
