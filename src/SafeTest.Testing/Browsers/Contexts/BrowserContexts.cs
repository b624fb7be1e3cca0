using Microsoft.Playwright;
using SafeTest.AspNetCore.Requests;
using SafeTest.Browsers.Driver;
using SafeTest.Core.Evidence;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Contexts;

/// <summary>Contexts that a test opens on the browser itself. They are a stranger's, unless a setting makes them the test's.</summary>
internal static class BrowserContexts
{
    private const string Hint =
        "This test opened a context with the browser's NewContextAsync or NewPageAsync. Such a context belongs to no test, so no override applies in it. "
        + "Use the test's own NewContextAsync(), or set SAFETEST_OWN_CONTEXTS.";

    /// <summary>Has the failure of a test mention that it has opened a stranger's context.</summary>
    public static void Watch(IBrowser browser) => PlaywrightInternals.Listen(browser, call =>
    {
        if (call.Method == "newContext" && !TestToken.IsIn(call["userAgent"] as string))
        {
            TestScope.Current?.Feature<TestEvidence>().FailureHints.Enqueue(Hint);
        }
    });

    /// <summary>Gives a browser whose new contexts and pages are opened as one test's.</summary>
    public static IBrowser OpenWith(IBrowser browser, Func<BrowserNewContextOptions, Task<IBrowserContext>> open)
    {
        return Decorator.Of(browser, (method, arguments) => method switch
        {
            nameof(IBrowser.NewContextAsync) => open((BrowserNewContextOptions?)arguments[0] ?? new()),
            nameof(IBrowser.NewPageAsync) => NewPageAsync((BrowserNewPageOptions?)arguments[0] ?? new()),
            _ => null,
        });

        async Task<IPage> NewPageAsync(BrowserNewPageOptions given)
        {
            var options = new BrowserNewContextOptions();
            foreach (var property in typeof(BrowserNewPageOptions).GetProperties())
            {
                typeof(BrowserNewContextOptions).GetProperty(property.Name)?.SetValue(options, property.GetValue(given));
            }

            return await (await open(options).ConfigureAwait(false)).NewPageAsync().ConfigureAwait(false);
        }
    }
}
