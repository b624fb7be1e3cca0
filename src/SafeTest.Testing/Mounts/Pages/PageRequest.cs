using SafeTest.Blazor.Staging;
using SafeTest.Browsers.Reuse;

namespace SafeTest.Mounts.Pages;

/// <summary>How a kind of mount wants its page opened.</summary>
/// <param name="Timeout">The test's time limit, or null for the default.</param>
internal sealed record PageRequest(TimeSpan? Timeout)
{
    /// <summary>Whether the app shows something else than usual at the address, so that a cached page would be wrong.</summary>
    public bool ChangesPage { get; init; }

    /// <summary>The component that has to start before the page counts as ready.</summary>
    public Mount? Mount { get; init; }

    /// <summary>Set if a page that is running already could show the mount.</summary>
    public MountWish? Wish { get; init; }

    /// <summary>What to tell a test whose held call keeps the server from sending the page.</summary>
    public string AdviceOnHeldCalls { get; init; } =
        "To see a loading state, mount the component with RenderAsync<T>(), which skips prerendering, or give it [StreamRendering].";
}
