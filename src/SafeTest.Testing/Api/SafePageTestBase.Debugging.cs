using SafeTest.Lifecycle.DeepLinks;
using SafeTest.Sessions;

namespace SafeTest;

public abstract partial class SafePageTestBase
{
    /// <summary>In a headed run, opens Playwright's inspector and waits until it is resumed. In a headless one it only leaves a note.</summary>
    public Task PauseAsync()
#line hidden // The inspector shows the nearest caller that has source lines, which should be the test.
        => ShouldPause() ? Page.PauseAsync() : Task.CompletedTask;
#line default

    internal Task StartVisitAsync(TestDescription test) => session.OwnAppIfMarkedAsync(test);

    /// <summary>Ends a test that ran for a deep link. Its visitor has seen whatever went wrong in it.</summary>
    internal async Task EndVisitAsync() => await EndTestAsync(hasFailed: true, _ => { }).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private bool ShouldPause()
    {
        var isHeaded = DeepLinkTest.Current is null && settings.Browser.Headed;
        if (!isHeaded)
        {
            Console.WriteLine("SafeTest: PauseAsync() did not pause, since the test has no browser window. Run it with HEADED=1.");
        }

        return isHeaded;
    }
}
