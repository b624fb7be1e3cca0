using System.Net;

namespace SafeTest.Package.Tests.Setup;

/// <summary>A user's project on the packages and the newest MSTest, with a slim app. It is built once, since that takes longest.</summary>
[TestClass]
public class PackagedSetupTests
{
    private const string Assembly = "Tests/bin/Debug/net10.0/Tests.dll";

    private const string Source = """
        using Microsoft.VisualStudio.TestTools.UnitTesting;

        namespace Tests;

        public sealed class Setup : SafeTestSetup
        {
            public static int Hooks;

            public override void Configure(SafeTestOptions options)
            {
                (options.App.UseHttps, options.App.PathBase) = (true, "/shop");
                options.App.Arguments.Add("two words");
                options.BeforeAll(async () => Hooks++);
                options.BeforeNavigate(_ => throw new IOException("BeforeNavigate ran."));
                options.SignIn("admin", _ => throw new IOException("SignIn ran."));
                options.AfterAll(async run =>
                {
                    var url = (await run.GetAppAsync()).Url;
                    throw new IOException($"The hook got '{await new HttpClient().GetStringAsync(url)}' over {url.Scheme}.");
                });
            }
        }

        [TestClass] public class Linked : SafePageTest
        {
            [TestMethod, SignedInAs("admin")]
            public Task Opens() => RenderAsync($"/orders?hooks={Setup.Hooks}");
        }

        [TestClass] public static class Own
        {
            [AssemblyCleanup]
            public static async ValueTask CleanAsync(TestContext context)
            {
                await Task.Yield();
                throw new IOException($"The clean-up ran with a context: {context is not null}.");
            }
        }
        """;

    private static Workspace work;

    [ClassInitialize]
    public static async Task BuildAsync(TestContext context)
    {
        work = await Workspace.CreateAsync();
        work.WebApp("Shop", Projects.SafeTest, "args[0]");
        work.Tests(Projects.Reference("Shop"), "await Task.Yield();", "<OutputType>Exe</OutputType><EnableMSTestRunner>true</EnableMSTestRunner>");
        work.Edit("Tests/Tests.csproj", "\"4.0.2\"", $"\"{Repo.Recorded("NewestMSTest")}\"");
        work.Write("Tests/Setup.cs", Source);
        await work.DotnetAsync("build Tests");
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task AfterAll_runs_beside_the_projects_own_clean_up_or_a_fixture_providers()
    {
        await BothRunAsync($"test {Assembly}");

        work.Edit("Tests/Setup.cs", "[TestClass] public static class Own", "public static class Own");
        work.Edit("Tests/Setup.cs", "namespace Tests;", "[assembly: AssemblyFixtureProvider(typeof(Tests.Own))] namespace Tests;");
        await work.DotnetAsync("build Tests --no-restore --no-dependencies");
        await BothRunAsync(Assembly);

        static async Task BothRunAsync(string command) =>
            (await work.TryAsync($"{command} --filter ShopTests")).FailsWith("The hook got 'two words' over https.").FailsWith("The clean-up ran with a context: True.");
    }

    [TestMethod]
    public async Task A_deep_link_runs_no_hook_and_no_sign_in_and_opens_under_the_path_base()
    {
        using var app = work.Start("Shop/bin/Debug/net10.0/Shop.dll --urls http://127.0.0.1:0 --environment Development");
        var address = (await app.LineAsync("listening on")).Split(' ')[^1];
        using var http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false });

        using var response = await http.GetAsync($"{address}/_safetest/open?test=Tests.Linked.Opens");

        Assert.AreEqual(HttpStatusCode.Redirect, response.StatusCode, await response.Content.ReadAsStringAsync());
        Assert.AreEqual($"{address}/shop/orders?hooks=0", response.Headers.Location.AbsoluteUri);
    }
}
