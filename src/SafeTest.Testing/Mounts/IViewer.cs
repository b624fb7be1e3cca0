using Microsoft.Playwright;

namespace SafeTest.Mounts;

/// <summary>The browser in which a test's mounts are shown: the test's own, or that of a person who has opened a deep link.</summary>
internal interface IViewer
{
    /// <summary>Begins to start the browser, so that it starts side by side with the app.</summary>
    void Prepare();

    /// <summary>Whether JavaScript is on. This opens no page.</summary>
    Task<bool> RunsScriptsAsync();

    /// <summary>The page, for a mount that cannot do without Playwright.</summary>
    Task<IPage> RequirePageAsync();

    /// <summary>Goes to the mount's address, and waits until the mount is ready.</summary>
    Task<ILocator> ShowAsync(IMount mount, RenderTarget target);

    /// <summary>Waits for a whole render, for as long as this viewer would.</summary>
    Task<ILocator> WatchAsync(Task<ILocator> render);
}
