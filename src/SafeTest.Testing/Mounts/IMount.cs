using Microsoft.Playwright;
using SafeTest.Mounts.Pages;

namespace SafeTest.Mounts;

/// <summary>
/// One thing that a test renders: the whole app, a component or a view. Each kind of mount has a class with this interface.
/// </summary>
internal interface IMount
{
    /// <summary>Tells the app what to show at the mount's address.</summary>
    void Plan();

    /// <summary>Opens the page, and waits until the mount is ready.</summary>
    /// <returns>The element around the mount.</returns>
    Task<ILocator> WaitAsync(PageOpener opener);

    /// <summary>Takes the plan back, for the test's next mount.</summary>
    void Clear();
}
