namespace Scenarios;

[TestClass]
public class ServingScenarios : SafePageTest
{
    [TestMethod]
    [DataRow("/", "Hello, Ada")]
    [DataRow("/people/7", "Person 7")]
    [DataRow("/lazy", "Lazy page")]
    public async Task Each_route_of_the_front_end_opens_in_the_test_build(string url, string heading)
    {
        var app = await RenderAsync(url);

        await Expect(app.GetByRole(AriaRole.Heading)).ToHaveTextAsync(heading);
    }
}
