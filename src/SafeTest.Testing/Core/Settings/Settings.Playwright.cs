using SafeTest.Browsers.Launching;
using SafeTest.Core.Settings;
using SafeTest.Core.Waits;
using SafeTest.Lifecycle.DeepLinks;

namespace SafeTest;

internal sealed partial class Settings
{
    private static int hasWarned;

    /// <summary>Read anew each time, so that callers may change what they get.</summary>
    public PlaywrightSettings Playwright => PlaywrightSettings.Read(name => Find(name));

    /// <summary>What is wrong with the settings' names, but may not be meant for these tests.</summary>
    public IEnumerable<string> Warnings =>
        Sources.SelectMany(SettingNames.Problems).Where(problem => !problem.IsError).Select(problem => problem.Message).Append(RunSettings.Of(tests).Warning).OfType<string>();

    /// <summary>Before each test: throws for a mistyped name, and sets what Playwright holds for the whole process.</summary>
    public async Task ApplyAsync()
    {
        if (Sources.Where(source => !source.IsShared).SelectMany(SettingNames.Problems).Where(problem => problem.IsError).ToList() is [_, ..] errors)
        {
            throw new SafeTestException(string.Join(Environment.NewLine, errors.Select(error => error.Message)));
        }

        var playwright = Playwright;
        if (playwright.ExpectTimeout is { } timeout)
        {
            ExpectTimeout.SetFromSettings(timeout);
        }

        if (playwright.TestIdAttribute is { } attribute && DeepLinkTest.Current is null)
        {
            (await SharedBrowser.DriverAsync().ConfigureAwait(false)).Selectors.SetTestIdAttribute(attribute);
        }
    }

    /// <summary>Gives the warnings to the first test that can pass them on.</summary>
    public void WarnOnce(Action<string>? warn)
    {
        if (warn is not null && Interlocked.Exchange(ref hasWarned, 1) == 0)
        {
            Warnings.ToList().ForEach(warning => warn($"SafeTest: {warning}"));
        }
    }
}
