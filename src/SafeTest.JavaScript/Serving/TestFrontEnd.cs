using SafeTest.Apps;
using SafeTest.Runtime;

namespace SafeTest.JavaScript.Serving;

/// <summary>One test's front end, and what the test's pages have got of it.</summary>
internal sealed class TestFrontEnd
{
    private const string NotReached =
        "Unless the test never got that far, the page may be using a value that it has kept, as in a store or a query cache, "
        + "or the call is made in a worker, which overrides do not reach.";

    private const string NotOpened =
        "No page of the test loaded the front end's test build: the test did not get that far, or it opened another origin.";

    public TestBuild Build { get; set; } = null!;

    /// <summary>Whether a page of the test has been sent a document of the test build.</summary>
    public bool WasOpened { get; set; }

    /// <summary>The path of the latest page that the app has answered itself.</summary>
    public string? OtherPage { get; set; }

    /// <summary>Throws for an app whose pages come from another build.</summary>
    /// <param name="app">The app.</param>
    /// <param name="need">What needs the test build, as the subject of a sentence.</param>
    public static void RequireServed(IAppUnderTest app, string need)
    {
        if (!app.IsInProcess)
        {
            throw new SafeTestException(
                $"{need} needs the front end's test build, and SAFETEST_URL names the app at {app.Running.Url}, which serves its own. "
                + "Unset SAFETEST_URL to have the tests start the app, or leave this test out of such runs.");
        }
    }

    public static string ExplainUnused(TestScope test)
    {
        var frontEnd = test.Feature<TestFrontEnd>();
        if (frontEnd.WasOpened)
        {
            return NotReached;
        }

        if (frontEnd.OtherPage is { } page)
        {
            return $"The app answered {page} itself, and no page of the test loaded the front end's test build. "
                + $"Open an address under {frontEnd.Build.Base} at which the app sends its index.html, and sign in if it asks.";
        }

        // A reused page may have been loaded for an earlier test.
        return test.PageScope is null ? NotOpened : NotReached;
    }
}
