using System.IO.Compression;
using System.Runtime.Versioning;

namespace SafeTest.Package.Tests.Runs;

/// <summary>Each browser here is a script that notes its name and starts the real one. Only on Linux does an empty PATH hide all others.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
[SupportedOSPlatform("linux")]
public class BrowserSearchTests
{
    private readonly string onPath = Repo.NewFolder();
    private readonly string installs = Repo.NewFolder();
    private readonly string launches = Path.Combine(Repo.NewFolder(), "launches");

    private string[] Launched => File.ReadAllLines(launches);

    private Dictionary<string, string> Machine => new()
    {
        ["PATH"] = onPath,
        ["PLAYWRIGHT_BROWSERS_PATH"] = installs,
        ["PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD"] = "1",
        ["PLAYWRIGHT_SKIP_VALIDATE_HOST_REQUIREMENTS"] = "1",
        ["SAFETEST_BROWSER_PATH"] = null,
    };

    [TestMethod]
    [TestCategory("Full")]
    public async Task A_headless_shell_comes_before_other_browsers_and_a_broken_one_is_passed_over()
    {
        Install("chromium", Script("chromium"));
        Install("chrome-headless-shell", Script("working shell"));
        Install("chromium-headless-shell", $"#!/bin/sh\necho 'broken shell' >> '{launches}'\nexit 1\n");

        (await FailingTests.RunAsync("Opens_the_app", Machine)).AllPass(2);

        CollectionAssert.AreEqual(new[] { "broken shell", "working shell" }, Launched);
    }

    [TestMethod]
    [DataRow(Runner.VSTest)]
    [DataRow(Runner.TestingPlatform)]
    public async Task The_setting_comes_first_and_can_stand_in_a_runsettings_file(Runner runner)
    {
        Install("chromium-headless-shell", Script("system"));
        var settings = Path.Combine(Repo.NewFolder(), "test.runsettings");
        File.WriteAllText(settings, $"<RunSettings><TestRunParameters><Parameter name='SAFETEST_BROWSER_PATH' value='{Install("my browser é", Script("setting"))}' /></TestRunParameters></RunSettings>");

        (await FailingTests.RunAsync("Opens_the_app", Machine, runner, "--settings", settings)).AllPass(2);

        Assert.AreEqual("setting", Launched.Single());
    }

    [TestMethod]
    public async Task A_setting_that_names_no_file_fails_and_does_not_fall_back()
    {
        Install("chromium-headless-shell", Script("system"));

        var results = await FailingTests.RunAsync("Opens_the_app", new(Machine) { ["SAFETEST_BROWSER_PATH"] = "/no/such/browser" });

        results[0].FailsWith("SAFETEST_BROWSER_PATH is '/no/such/browser', which is not a file");
    }

    [TestMethod]
    public async Task With_no_browser_one_is_downloaded_and_then_comes_before_the_systems()
    {
        await using var host = await StandIn.StartAsync(context => context.Response.Body.WriteAsync(Archive()).AsTask());

        (await FailingTests.RunAsync("Opens_the_app", Downloading(host.Urls.Single()))).AllPass(2);
        Install("chromium-headless-shell", Script("system"));
        (await FailingTests.RunAsync("Opens_the_app", Machine)).AllPass(2);

        CollectionAssert.AreEqual(new[] { "downloaded", "downloaded" }, Launched);
    }

    [TestMethod]
    [TestCategory("Full")]
    public async Task With_no_browser_and_no_download_the_tests_fail_with_the_command_to_run()
    {
        await using var host = await StandIn.StartAsync(context => Task.FromResult(context.Response.StatusCode = 404));

        var results = await FailingTests.RunAsync("Opens_the_app", Downloading(host.Urls.Single()));

        Assert.HasCount(2, results);
        results.ForEach(result => result.FailsWith("found no chromium", "install --only-shell chromium --with-deps", "apt-get install chromium-headless-shell", "Playwright's download: ", "404"));
        var command = results[0].Failure.Split('\n').Single(line => line.Contains("--with-deps", StringComparison.Ordinal)).Split('"');
        Assert.IsTrue(File.Exists(command[1]) && File.Exists(command[3]), string.Concat(command));
    }

    private static string RealBrowser() => Environment.GetEnvironmentVariable("SAFETEST_BROWSER_PATH") ?? (
        from name in new[] { "chromium-headless-shell", "chrome-headless-shell", "chromium", "google-chrome" }
        from folder in Environment.GetEnvironmentVariable("PATH").Split(':')
        select Path.Combine(folder, name)).First(File.Exists);

    private Dictionary<string, string> Downloading(string host) => new(Machine)
    {
        ["PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD"] = null,
        ["PLAYWRIGHT_DOWNLOAD_HOST"] = host,
        ["PLAYWRIGHT_CHROMIUM_DOWNLOAD_HOST"] = host,
        ["NO_PROXY"] = "127.0.0.1",
    };

    private string Script(string name) => $"#!/bin/sh\necho '{name}' >> '{launches}'\nPATH='{Environment.GetEnvironmentVariable("PATH")}' exec '{RealBrowser()}' \"$@\"\n";

    private string Install(string name, string script)
    {
        var path = Path.Combine(onPath, name);
        File.WriteAllText(path, script);
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        return path;
    }

    // One archive answers for the shell and for the ffmpeg that Playwright installs with it.
    private byte[] Archive()
    {
        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (var name in new[] { "chrome-headless-shell-linux64/chrome-headless-shell", "chrome-headless-shell-linux-arm64/chrome-headless-shell", "ffmpeg-linux" })
            {
                using var entry = new StreamWriter(zip.CreateEntry(name).Open());
                entry.Write(Script("downloaded"));
            }
        }

        return content.ToArray();
    }
}
