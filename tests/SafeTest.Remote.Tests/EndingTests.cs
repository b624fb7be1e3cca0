namespace SafeTest.Remote.Tests;

[TestClass]
public class EndingTests
{
    private const string Lost = "was lost, and the test's overrides with it";

    /// <summary>The next test runs this one in a process that it kills while the test waits.</summary>
    [TestMethod]
    public async Task An_override_ends_with_its_test()
    {
        var toKill = Environment.GetEnvironmentVariable("APP_OF_KILLED_RUN");
        var app = toKill is null ? await Deployed.Shared : null;

        await TestOf.RunAsync(toKill ?? app.Url, Environment.GetEnvironmentVariable("KEY_OF_KILLED_RUN") ?? Deployed.Key, async test =>
        {
            Overrides.Texts.Greeting.Returns("mine");
            Assert.AreEqual("mine", await test.GetAsync("watch/ended"));
            await Task.Delay(toKill is null ? TimeSpan.Zero : TimeSpan.FromMinutes(1));
        });

        await app.Process.LineAsync("ended sees the real member");
    }

    [TestMethod]
    public async Task A_killed_run_and_a_silent_connection_leave_no_override_and_a_killed_app_fails_its_test()
    {
        using var app = await Deployed.StartAsync(Deployed.Key, BuildElsewhere);
        var environment = new Dictionary<string, string> { ["APP_OF_KILLED_RUN"] = app.Url, ["KEY_OF_KILLED_RUN"] = Deployed.Key, ["PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD"] = "1" };
        using (new Child(Repo.NewFolder(), environment, Child.Dotnet, "test", typeof(EndingTests).Assembly.Location, "--filter", nameof(An_override_ends_with_its_test)))
        {
            await app.Process.LineAsync("ended sees mine");
        }

        await app.Process.LineAsync("ended sees the real member");

        using var network = new Balancer(_ => app.Port);
        await TestOf.FailsAsync(Lost, network.Url, Deployed.Key, async test =>
        {
            test.Settings["SAFETEST_LINK_TIMEOUT"] = "3";
            Overrides.Texts.Greeting.Returns("mine");
            Assert.AreEqual("mine", await test.GetAsync("watch/silent"));
            network.GoSilent();
            await app.Process.LineAsync("silent sees the real member");
            Overrides.Texts.Shout.Spy();
        });

        await TestOf.FailsAsync(Lost, app.Url, Deployed.Key, async test =>
        {
            Overrides.Parcel.Next.Returns(new("mine"));
            Assert.Contains("mine", await test.GetAsync("parcel"));
            System.Diagnostics.Process.GetProcessById(app.Process.Id).Kill();
            await test.ExpectCrash<FormatException>().WaitAsync();
        });
    }

    /// <summary>The same source as a build server would compile it: with another module id and version.</summary>
    private static void BuildElsewhere(string folder, Dictionary<string, string> environment) => Deployed.Edit(folder, "Hosted", module =>
    {
        module.Mvid = Guid.NewGuid();
        module.Assembly.Name.Version = new(0, 0, 7, 0);
    });
}
