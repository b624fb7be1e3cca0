using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using SafeTest.Runtime;

namespace SafeTest.Hosting;

/// <summary>Whether any request of one test has reached the app. If a proxy leads elsewhere or drops the test's token, every override would miss in silence.</summary>
internal sealed class Arrivals
{
    private volatile bool any;

    /// <summary>Called when a page has been served with no redirect.</summary>
    public static void Check(TestScope test, SafeTestApp? app, Uri url)
    {
        if (app is { IsBehindProxy: true } && app.Url.IsBaseOf(url) && !test.Feature<Arrivals>().any && test.Seat?.Page.Feature<Arrivals>().any != true)
        {
            throw new SafeTestException(
                $"{url.GetLeftPart(UriPartial.Path)} answered, but the app that SafeTest started at {app.HttpUrl} got no request of this test, so no override would apply. "
                + "The proxy has to forward to that app, pass the User-Agent header on, and not answer from a cache. To test an app that runs elsewhere, leave App.Address unset. For a page of the proxy's own, use Page.GotoAsync.");
        }
    }

    internal sealed class Filter : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app => next(app.Use((context, rest) =>
        {
            TestScope.Current?.Feature<Arrivals>().any = true;
            return rest(context);
        }));
    }
}
