using SafeTest.Links;

namespace SafeTest;

public abstract partial class SafePageTestBase
{
    /// <summary>In a headed run, opens Playwright's inspector and waits until it is resumed. In a headless one it only leaves a note.</summary>
    public async Task PauseAsync()
    {
        if (VisitedTest.Current is not null)
        {
            return;
        }

        if (new Settings(ReadRunnerSetting).Headed)
        {
            await (await session.Browsing.Page.ConfigureAwait(false)).PauseAsync().ConfigureAwait(false);
        }
        else
        {
            Console.WriteLine("SafeTest: PauseAsync() did not pause, since the browser has no window. Run with HEADED=1, or open the test's deep link.");
        }
    }

    /// <summary>Ends a test that ran for a deep link. Its visitor has seen whatever went wrong in it.</summary>
    internal async Task EndVisitAsync() => await EndTestAsync(hasFailed: true, _ => { }).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
}
