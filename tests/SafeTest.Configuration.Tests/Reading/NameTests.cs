using System.Text.RegularExpressions;
using SafeTest.Core.Settings;
using SafeTest.Lifecycle;

namespace SafeTest.Configuration.Tests;

[TestClass]
public class NameTests
{
    [TestMethod]
    [DataRow("SAFETEST_TRACES", "Did you mean SAFETEST_TRACE?")]
    [DataRow("safe_test_video", "Did you mean SAFETEST_VIDEO?")]
    [DataRow("Playwright.Browser", "Playwright has: BrowserName, ExpectTimeout, ActionTimeout, NavigationTimeout, TestIdAttribute, LaunchOptions, ContextOptions.")]
    [DataRow("playwright.launchoptions.SlowMotion", "Playwright.LaunchOptions has: Args, ")]
    [DataRow("Playwright.ContextOptions.ViewportSize", "Playwright.ContextOptions.ViewportSize has: Width, Height.")]
    public void A_mistyped_name_is_an_error_but_in_the_environment_only_a_warning(string name, string advice)
    {
        var inEnvironment = new SettingsReader([Given.Settings($"{name}=1").Sources[0] with { IsShared = true }]);

        var error = Assert.ThrowsExactly<SafeTestException>(() => SettingNames.ThrowIfMistyped(Given.Settings($"{name}=1")));
        SettingNames.ThrowIfMistyped(inEnvironment);

        Assert.StartsWith($"{name}, in a file, is not a setting. {advice}", error.Message);
        Assert.AreEqual(error.Message, SettingNames.Warnings(inEnvironment).Single());
    }

    [TestMethod]
    [DataRow("Playwright.Retries", "[Retry]")]
    [DataRow("Playwright.Headless", "Set Playwright.LaunchOptions.Headless.")]
    [DataRow("SAFETEST_ADMIN_PASSWORD", "The settings are: SAFETEST_ARTIFACTS, ")]
    public void A_name_that_does_no_harm_elsewhere_is_a_warning(string name, string advice)
    {
        var settings = Given.Settings($"{name}=1\nwebAppUrl=1\nSafeTestEnabled=true\nSafeTestApp=Shop\nsafetest_shard=1/1");

        SettingNames.ThrowIfMistyped(settings);

        Assert.Contains(advice, SettingNames.Warnings(settings).Single());
    }

    [TestMethod]
    public void The_known_names_are_those_of_the_settings_page()
    {
        var listed = Regex.Matches(File.ReadAllText(Path.Combine(Repo.Root, "docs/settings.md")), @"\| `(SAFETEST_[A-Z_]+)`").Select(match => match.Groups[1].Value);

        Assert.AreEqual(string.Join(" ", listed.Order()), string.Join(" ", SettingNames.Own.Order()));
    }
}
