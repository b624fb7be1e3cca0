using System.IO.Compression;
using System.Text;
using Parts;
using SafeTest.Browsers.Video;
using SafeTest.Lifecycle;

namespace SafeTest.Configuration.Tests;

[TestClass]
public class ServerTests
{
    private static RunServer server;

    [ClassInitialize]
    public static async Task StartAsync(TestContext context)
    {
        // The server is on this machine, and looks for its ffmpeg where Playwright does.
        Ffmpeg.Require();
        server = await RunServer.StartAsync();
    }

    [ClassCleanup]
    public static void Stop() => server?.Dispose();

    [TestMethod]
    public Task The_browser_reaches_the_app_and_its_downloads_come_back() => InnerTest.RunAsync(RunServer.Settings(server.Address), async test =>
    {
        Overrides.Texts.Greeting.Returns("From afar");
        var sockets = new List<string>();
        test.Page.WebSocket += (_, socket) => sockets.Add(new Uri(socket.Url).AbsolutePath);
        var view = await test.RenderAsync<CartView>();
        await test.BridgeAsync((Cart cart) => cart.Add("tea"));
        await Assertions.Expect(view).ToContainTextAsync("tea");

        var download = await test.Page.RunAndWaitForDownloadAsync(() => test.Page.EvaluateAsync("Object.assign(document.createElement('a'), { href: '/api/greeting', download: '' }).click()"));
        var file = Path.Combine(Repo.NewFolder(), "greeting.txt");
        await download.SaveAsAsync(file);

        Assert.AreEqual("From afar", File.ReadAllText(file));
        Assert.Contains("/_blazor", sockets);
        Assert.StartsWith("{", await test.Page.EvaluateAsync<string>("__safeTest.exchange('{}')"), "The synchronous request of WebAssembly apps.");
        Assert.Contains("remotely", (await Assert.ThrowsAsync<PlaywrightException>(download.PathAsync)).Message);
    });

    [TestMethod]
    public Task The_browser_reaches_only_the_hosts_that_are_exposed() => InnerTest.RunAsync(RunServer.Settings(server.Address, ("SAFETEST_BROWSER_SERVER_EXPOSE", "*.test")), async test =>
        Assert.Contains("net::ERR_", (await Assert.ThrowsAsync<PlaywrightException>(() => test.Page.GotoAsync("/api/greeting"))).Message));

    [TestMethod]
    public Task The_options_of_a_class_reach_the_server_and_baselines_are_named_for_the_browsers_system() => InnerTest.RunAsync([], async test =>
    {
        var (agent, system) = OperatingSystem.IsWindows() ? ("Macintosh", "macos") : ("Windows NT 10.0", "windows");
        test.Connect = (server.Address, null);
        test.Launch = new() { ExecutablePath = RunServer.BrowserPath, Args = [$"--user-agent=Mozilla/5.0 ({agent})"] };
        var source = Path.Combine(Repo.NewFolder(), "Tests.cs");
        File.WriteAllText(source, "");

        var error = await Assert.ThrowsAsync<SnapshotException>(() => test.MatchScreenshotAsync(test.Page, sourceFile: source));

        Assert.Contains($".chromium-{system}.png", error.Message);
    });

    [TestMethod]
    public async Task Recordings_come_back_with_no_browser_or_ffmpeg_here_and_hold_no_secret()
    {
        var (artifacts, empty) = (Repo.NewFolder(), Repo.NewFolder());

        var results = await FailingTests.RunAsync("Served", new()
        {
            ["SAFETEST_BROWSER_SERVER"] = server.Address + "?token=in-the-query",
            ["SAFETEST_BROWSER_SERVER_HEADERS"] = "X-Key: in-a-header",
            ["Playwright.LaunchOptions.ExecutablePath"] = RunServer.BrowserPath,
            ["SAFETEST_ARTIFACTS"] = artifacts,
            ["SAFETEST_TRACE"] = "yes",
            ["SAFETEST_VIDEO"] = "yes",
            ["PWDEBUG"] = " No",
            ["PATH"] = empty,
            ["PLAYWRIGHT_BROWSERS_PATH"] = empty,
            ["PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD"] = "1",
        });

        results.Single().FailsWith("On purpose.");
        var files = Directory.GetFiles(artifacts, "*", SearchOption.AllDirectories).ToLookup(Path.GetFileName);
        var unpacked = Repo.NewFolder();
        ZipFile.ExtractToDirectory(files["trace.zip"].Single(), unpacked);
        string Text(string file) => File.ReadAllText(file, Encoding.Latin1);
        var trace = string.Concat(Directory.GetFiles(unpacked, "*", SearchOption.AllDirectories).Select(Text));

        Assert.Contains("\"click\"", trace);
        Assert.Contains("V_VP", Text(files["video.webm"].Single()));
        Assert.Contains("IEND", Text(files["screenshot.png"].Single()));
        Assert.DoesNotMatchRegex("secret-path|in-the-query|in-a-header", string.Concat([trace, results[0].Failure, results[0].Output, .. files.SelectMany(each => each).Select(Text)]));
    }

    [TestMethod]
    [DataRow("SAFETEST_BROWSER_SERVER_HEADERS", "User-Agent: Playwright/1.2.0", "and the tests have 1.2. Run a server of version 1.2")]
    [DataRow("Playwright.LaunchOptions.ExecutablePath", "/no/such/browser", "did not launch chromium (")]
    public Task What_the_server_objects_to_is_explained(string name, string value, string message) => InnerTest.RunAsync(RunServer.Settings(server.Address, (name, value)), async test =>
        Assert.Contains(message, (await Assert.ThrowsAsync<SafeTestException>(() => test.NewContextAsync())).Message));
}
