namespace Scenarios;

[TestClass]
[ReusePage(false)]
public class ObstacleTests : SafePageTest
{
    [TestMethod]
    [DataRow("**/_framework/blazor.webassembly*", "^The Blazor script .* status 404")]
    [DataRow("**/_framework/dotnet*.js", "^Blazor could not start.*WebAssembly files")]
    public async Task A_missing_file_of_Blazor_fails_a_mount_with_its_cause(string file, string message)
    {
        await Page.RouteAsync(file, route => route.FulfillAsync(new() { Status = 404 }));

        var failure = await Assert.ThrowsAsync<SafeTestException>(() => RenderAsync<Stepper>());

        Assert.MatchesRegex(message, failure.Message);
    }
}
