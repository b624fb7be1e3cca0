using SafeTest.Browsers.Contexts;
using SafeTest.Core.Settings;
using SafeTest.Features.Snapshots.Baselines;
using SafeTest.Lifecycle;
using SafeTest.Setup;

namespace SafeTest.Configuration.Tests;

[TestClass]
public class ValueTests
{
    [TestMethod]
    [DataRow("1|true| True |YES|on|\"1\"", true)]
    [DataRow("0|FALSE|No| off |", false)]
    public void A_switch_takes_any_usual_word(string words, bool isOn)
    {
        foreach (var word in words.Split('|'))
        {
            var settings = Given.Settings($"SAFETEST_UPDATE_SNAPSHOTS={word}\n headed ={word}\nsafetest_video={word}\nCI={word}");
            var isUpdating = SnapshotSettings.Read(settings).IsUpdating;
            var hasVideo = ContextSettings.Read(settings).Video == RecordingMode.Always;

            Assert.AreEqual((isOn, isOn, isOn, isOn), (isUpdating, settings.Browser().Headed, hasVideo, settings.IsCI), word);
        }
    }

    [TestMethod]
    [DataRow("Retain On Failure")]
    [DataRow("retain_on_failure")]
    [DataRow("RetainOnFailure")]
    public void The_words_of_a_choice_may_be_joined_in_any_way(string typed) =>
        Assert.AreEqual(RecordingMode.OnFailure, ContextSettings.Read(Given.Settings($"SAFETEST_TRACE={typed}")).Trace);

    [TestMethod]
    [DataRow("HEADED=maybe", "HEADED is 'maybe'. Set it to one of: 1, true, yes, on, 0, false, no, off.")]
    [DataRow("HEADED=-1", "HEADED is '-1'.")]
    [DataRow("BROWSER=safari", "BROWSER is 'safari'. Set it to one of: chromium, firefox, webkit.")]
    [DataRow("Playwright.BrowserName=/usr/bin/firefox", "one of: chromium, firefox, webkit.")]
    [DataRow("Playwright.ExpectTimeout=5s", "Playwright.ExpectTimeout is '5s'. Set it to a number of milliseconds")]
    [DataRow("Playwright.ExpectTimeout=5,000", "a number of milliseconds")]
    [DataRow("Playwright.ActionTimeout=-1", "a number of milliseconds")]
    [DataRow("Playwright.LaunchOptions.SlowMo=NaN", "a number of milliseconds")]
    [DataRow("Playwright.LaunchOptions.Args=--mute-audio", "Set it to JSON such as [\"one\", \"two\"].")]
    [DataRow("Playwright.ContextOptions.ColorScheme=blue", "one of: Light, Dark, NoPreference")]
    [DataRow("Playwright.ContextOptions.ViewportSize.Width=wide", "a whole number")]
    [DataRow("Playwright.ContextOptions.RecordHarUrlFilterRegex=(", "a regular expression")]
    public void A_wrong_value_is_an_error_that_gives_the_right_ones(string line, string message) =>
        Assert.Contains(message, Assert.ThrowsExactly<SafeTestException>(() => Given.Settings(line).Browser()).Message);

    [TestMethod]
    public void Options_of_each_kind_are_read()
    {
        var read = PlaywrightSettings.Read(Given.Settings("""
            playwright.launchoptions.args=['--a', '--b=c']
            Playwright.LaunchOptions.Env={"NAME": "it's"}
            Playwright.LaunchOptions.SlowMo= 2.5
            Playwright.LaunchOptions.Proxy.Server=http://127.0.0.1:8
            Playwright.LaunchOptions.ChromiumSandbox=Yes
            Playwright.ContextOptions.ColorScheme=no-preference
            Playwright.ContextOptions.Geolocation.Longitude=-9.5
            Playwright.ContextOptions.HttpCredentialsList=[{"Username": "crew", "password": "p"}]
            """));
        var (launch, context) = (read.LaunchOptions, read.ContextOptions);

        Assert.AreEqual(("--a --b=c", "it's", 2.5f, "http://127.0.0.1:8", true), (string.Join(" ", launch.Args), launch.Env.Single().Value, launch.SlowMo, launch.Proxy.Server, launch.ChromiumSandbox));
        Assert.AreEqual((ColorScheme.NoPreference, -9.5f, "crew", "en-US"), (context.ColorScheme, context.Geolocation.Longitude, context.HttpCredentialsList.Single().Username, context.Locale));
    }

    [TestMethod]
    [DataRow("BROWSER=Firefox", "Playwright.BrowserName=webkit", "firefox", false)]
    [DataRow("Playwright.BrowserName=webkit", "BROWSER=firefox", "webkit", false)]
    [DataRow("BROWSER=/vscode/bin/helpers/browser.sh", "Playwright.BrowserName=webkit", "webkit", false)]
    [DataRow("HEADED=1", "Playwright.LaunchOptions.Headless=true", "chromium", true)]
    [DataRow("Playwright.LaunchOptions.Headless=no", "HEADED=0", "chromium", true)]
    public void The_earlier_place_wins_under_either_name_of_a_setting(string first, string second, string name, bool isHeaded)
    {
        var choice = Given.Settings(first, second).Browser();

        Assert.AreEqual((name, isHeaded), (choice.Name, choice.Headed));
    }

    [TestMethod]
    public void The_runner_wins_over_the_file_and_the_file_over_the_set_up_class()
    {
        var settings = TestRun.Of(GetType().Assembly).Settings.ReaderFor(name => name == "Playwright.TestIdAttribute" ? "id" : null);

        var read = PlaywrightSettings.Read(settings);

        Assert.AreEqual(("id", 20_000f, 0f), (read.TestIdAttribute, read.ExpectTimeout, read.LaunchOptions.SlowMo));
    }

    [TestMethod]
    public void Tests_share_a_browser_only_if_each_launch_option_is_equal()
    {
        var lines = OptionKey.In(typeof(BrowserTypeLaunchOptions), "Playwright.LaunchOptions", []).Select(key => key.Name + "=" + key.Path[^1].Name switch
        {
            "Args" or "IgnoreDefaultArgs" => "['a']",
            "Env" or "FirefoxUserPrefs" => "{'a': 'b'}",
            _ => "0",
        });
        string[] all = [.. lines, "BROWSER=chromium", "BROWSER=webkit", "SAFETEST_BROWSER_SERVER=ws://127.0.0.1:1", "SAFETEST_BROWSER_SERVER=ws://127.0.0.1:1\nSAFETEST_BROWSER_SERVER_HEADERS=a: b"];

        Assert.HasCount(all.Length, all.Concat(all).Select(line => Given.Settings(line).Browser()).Distinct());
    }
}
