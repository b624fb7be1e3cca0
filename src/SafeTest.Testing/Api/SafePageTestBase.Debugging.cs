using SafeTest.Lifecycle.DeepLinks;
using SafeTest.Sessions;

namespace SafeTest;

public abstract partial class SafePageTestBase : IDeepLinkable
{
    /// <summary>
    /// In a headed run, opens Playwright's inspector and waits until it is resumed. In a headless one it only leaves a note.
    /// </summary>
    public Task PauseAsync()
#line hidden // The inspector shows the nearest caller that has source lines, which should be the test.
        => ShouldPause() ? Page.PauseAsync() : Task.CompletedTask;
#line default

    Task IDeepLinkable.StartAsync(TestDescription test) => Session.OwnAppIfMarkedAsync(test);

    async Task IDeepLinkable.EndAsync() =>
        await EndTestAsync(hasFailed: true, _ => { }).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private bool ShouldPause()
    {
        var isHeaded = !Session.IsDeepLink && Session.Browser.Choice.Headed;
        if (!isHeaded)
        {
            Console.WriteLine("SafeTest: PauseAsync() did not pause, since the test has no browser window. Run it with HEADED=1.");
        }

        return isHeaded;
    }
}
