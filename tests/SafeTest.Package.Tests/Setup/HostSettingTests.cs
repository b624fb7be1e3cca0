namespace SafeTest.Package.Tests.Setup;

[TestClass]
public class HostSettingTests
{
    [TestMethod]
    public async Task A_fixed_address_works_behind_a_proxy_and_a_proxy_that_drops_the_token_fails_the_test()
    {
        var run = await ScenarioRun.StartAsync("Fronted", "Hooked.Fronted");

        run.Passes("Mounts_through_the_proxy");
        run["Loses_its_token"].FailsWith("got no request of this test", "User-Agent");
    }

    [TestMethod]
    [DataRow("EarlyConfiguration", "The app ServerApp did not start: InvalidOperationException: The database is not configured.")]
    [DataRow("LateConfiguration", "A hook changed options.App after the app had started")]
    public async Task Program_reads_a_value_before_it_builds_and_one_that_comes_later_is_an_error(string scenario, string message) =>
        (await ScenarioRun.StartAsync(scenario, "Hooked.HostedApp.Has_its_settings"))["Has_its_settings"].FailsWith(message);

    [TestMethod]
    [DataRow("ftp://localhost:21")]
    [DataRow("https://shop.example")]
    [DataRow("http://localhost:5000/shop")]
    [DataRow("localhost:5000")]
    [DataRow("shop")]
    public void An_address_that_the_app_cannot_listen_at_is_refused(string address) =>
        Assert.Contains("as in https://localhost:5001", Assert.Throws<SafeTestException>(() => new SafeTestOptions().App.Address = new(address, UriKind.RelativeOrAbsolute)).Message);

    [TestMethod]
    [DataRow("/a/b/", "/a/b")]
    [DataRow(" shop ", "/shop")]
    [DataRow("/", null)]
    public void A_path_base_may_be_typed_loosely(string typed, string kept) => Assert.AreEqual(kept, new SafeTestOptions { App = { PathBase = typed } }.App.PathBase);

    [TestMethod]
    public void An_address_is_no_path_base() =>
        Assert.Contains("Give a path alone", Assert.Throws<SafeTestException>(() => new SafeTestOptions().App.PathBase = "https://localhost/shop").Message);
}
