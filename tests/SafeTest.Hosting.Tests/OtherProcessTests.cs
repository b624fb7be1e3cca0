using SafeTest.Remote.Tests.Support;

namespace SafeTest.Hosting.Tests;

[TestClass]
public class OtherProcessTests
{
    /// <summary>A test process has one app, so each other container takes a run of its own.</summary>
    [TestMethod]
    [DataRow("Autofac")]
    [DataRow("Lamar")]
    public async Task Another_container_passes_the_same_tests(string container)
    {
        var folder = Repo.NewFolder();
        var environment = new Dictionary<string, string> { ["WIRED_CONTAINER"] = container, ["SAFETEST_ARTIFACTS"] = folder, ["SAFETEST_SHARD"] = "" };

        var run = await Child.RunAsync(folder, environment, Child.Dotnet, "test", GetType().Assembly.Location, "--filter", nameof(ContainerTests));

        Assert.Contains("Passed!", run.Succeeds().Output);
    }

    [TestMethod]
    public async Task A_running_app_with_several_hosts_has_keyed_services_replaced()
    {
        using var app = await Deployed.StartAsync(Deployed.Key, fixture: "WiredApp");
        var settings = new Dictionary<string, string> { ["SAFETEST_URL"] = app.Url, ["SAFETEST_KEY"] = Deployed.Key };

        await OtherTest.RunAsync(
            async test =>
            {
                test.ReplaceService<ITax>("food", new Fake());
                test.ReplaceService<IRate>(Region.North, new Fake("north"));

                Assert.AreEqual("fake", await test.AskAsync("food"));
                Assert.AreEqual("tax fuel", await test.AskAsync("fuel"));
                Assert.AreEqual("north", await test.AskAsync("rate"));
                Assert.Contains("is a singleton", Assert.Throws<SafeTestException>(() => test.ReplaceService<ITax>("fixed", new Fake())).Message);
                var refusal = Assert.Throws<SafeTestException>(() => test.ReplaceService<IRate>(new object(), new Fake()));
                Assert.Contains("Use a string, an enum or a number", refusal.Message);
            },
            settings);
    }
}
