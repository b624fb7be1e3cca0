using Microsoft.Playwright;
using SafeTest.AspNetCore.Requests;
using SafeTest.Browsers.Driver;
using SafeTest.Core.Evidence;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Launching;

/// <summary>Adds a hint to the failure of a test that has opened a context which belongs to no test.</summary>
internal static class UnownedContexts
{
    private const string Hint =
        "This test opened a context with the browser's NewContextAsync or NewPageAsync. "
        + "Such a context belongs to no test, so no override applies in it. "
        + "Use the test's own NewContextAsync(), or set SAFETEST_OWN_CONTEXTS.";

    public static void Watch(IBrowser browser) => DriverCalls.Listen(browser, call =>
    {
        if (call.Method == "newContext" && !TestToken.IsIn(call["userAgent"] as string))
        {
            TestScope.Current?.Feature<TestEvidence>().FailureHints.Enqueue(Hint);
        }
    });
}
