using SafeTest.AspNetCore.Requests;
using SafeTest.Runtime;

namespace SafeTest.Apps.InProcess;

/// <summary>Checks that a request of the test has reached the app. If a proxy leads elsewhere or drops the test's token, every override would miss in silence.</summary>
internal static class Arrivals
{
    /// <summary>Called when a page has been served with no redirect.</summary>
    public static void Check(TestScope test, SafeTestApp? app, Uri url)
    {
        if (app is { IsBehindProxy: true } && app.Url.IsBaseOf(url) && !test.Feature<SeenRequests>().Any)
        {
            throw new SafeTestException(
                $"{url.GetLeftPart(UriPartial.Path)} answered, but the app that SafeTest started at {app.HttpUrl} got no request of this test, so no override would apply. "
                + "The proxy has to forward to that app, pass the User-Agent header on, and not answer from a cache. To test an app that runs elsewhere, leave App.Address unset. For a page of the proxy's own, use Page.GotoAsync.");
        }
    }
}
