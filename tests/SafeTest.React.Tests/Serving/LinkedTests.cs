namespace SafeTest.React.Tests.Serving;

/// <summary>What <see cref="OtherProcessTests"/> opens as a deep link.</summary>
[TestClass]
public class LinkedTests : SafePageTest
{
    [TestMethod]
    public async Task Greets_with_the_override()
    {
        Overrides.Js.Greeting.With((_, name) => $"Ahoy, {name}");

        var app = await RenderAsync();

        await Expect(app.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Ahoy, Ada");
    }
}
