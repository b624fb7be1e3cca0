using Microsoft.Playwright;
using SafeTest.Browsers.Driver;
using SafeTest.Core.Settings;

namespace SafeTest.Browsers.Contexts;

/// <summary>Makes the contexts that a test opens on the browser itself the test's own, where a setting asks for that.</summary>
internal static class BrowserContexts
{
    /// <summary>The browser as the test's own code gets it.</summary>
    /// <param name="browser">The shared browser.</param>
    /// <param name="settings">The test's settings.</param>
    /// <param name="open">Opens a context that belongs to the test.</param>
    public static IBrowser ForTest(IBrowser browser, SettingsReader settings, Func<BrowserNewContextOptions, Task<IBrowserContext>> open)
    {
        if (!settings.Switch("SAFETEST_OWN_CONTEXTS"))
        {
            return browser;
        }

        return Decorator.Of(browser, (method, arguments) => method switch
        {
            nameof(IBrowser.NewContextAsync) => open((BrowserNewContextOptions?)arguments[0] ?? new()),
            nameof(IBrowser.NewPageAsync) => NewPageAsync((BrowserNewPageOptions?)arguments[0] ?? new()),
            _ => null,
        });

        async Task<IPage> NewPageAsync(BrowserNewPageOptions given)
        {
            var context = await open(AsContextOptions(given)).ConfigureAwait(false);
            return await context.NewPageAsync().ConfigureAwait(false);
        }
    }

    private static BrowserNewContextOptions AsContextOptions(BrowserNewPageOptions given)
    {
        var options = new BrowserNewContextOptions();
        foreach (var property in typeof(BrowserNewPageOptions).GetProperties())
        {
            typeof(BrowserNewContextOptions).GetProperty(property.Name)?.SetValue(options, property.GetValue(given));
        }

        return options;
    }
}
