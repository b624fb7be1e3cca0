using Microsoft.AspNetCore.Components;

namespace SafeTest.Blazor.Staging;

/// <summary>What a test shows in place of the page at one address.</summary>
internal sealed class Mount(RenderFragment content, string path)
{
    private readonly TaskCompletionSource<bool> started = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource shown = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource withdrawn = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int events;

    /// <summary>Raised by each <see cref="Start"/>, with its argument.</summary>
    public event Action<bool>? Starting;

    /// <summary>Raised when <see cref="Events"/> has grown.</summary>
    public event Action? Noted;

    public RenderFragment Content { get; } = content;

    /// <summary>The unescaped path of the address, with the app's path base if it has one.</summary>
    public string Path { get; } = path;

    /// <summary>Whether the test gave no address, so that the root is the mount's only until the app goes there.</summary>
    public bool YieldsRoot { get; init; }

    /// <summary>The full name of the mounted component, if it is a page. Its assembly may not be loaded yet.</summary>
    public string? PageName { get; init; }

    /// <summary>Whether the mount also takes the page's place at the page's other addresses.</summary>
    public bool FollowsRoutes { get; init; }

    /// <summary>The mode that the test or the component asks for.</summary>
    public MountMode? Mode { get; init; }

    /// <summary>The mode to use if test, component and router have none. Null for an app that has no Razor component endpoints.</summary>
    public MountMode? FallbackMode { get; init; }

    /// <summary>Where the app's router has turned out to run. Null while it is static.</summary>
    public MountMode? RouterMode { get; set; }

    public Type? Layout { get; init; }

    /// <summary>The full name of the layout that the test has chosen. Set only outside the test's process.</summary>
    public string? LayoutName { get; init; }

    /// <summary>Loads the assemblies that the content needs and the browser lacks.</summary>
    public Func<IServiceProvider, Task>? LoadAsync { get; init; }

    /// <summary>Whether the router and layout are to stay static, even if the app makes them interactive.</summary>
    public bool HasStaticShell { get; set; }

    public MountEvents Events => (MountEvents)Volatile.Read(ref events);

    public bool IsNavigating => (Events & (MountEvents.Navigating | MountEvents.Navigated)) == MountEvents.Navigating;

    public bool HasGoneHome => Events.HasFlag(MountEvents.WentHome);

    /// <summary>True when the stage begins to render the content; false if the app cannot run it in its mode.</summary>
    public Task<bool> Started => started.Task;

    /// <summary>Completes when the browser has the mount's first render, or the mount has gone before that.</summary>
    public Task Shown => shown.Task;

    /// <summary>Completes when the page shows something else at the mount's address, so that nobody should wait for the mount.</summary>
    public Task Withdrawn => withdrawn.Task;

    /// <summary>Where the code that asks is running, if it is interactive.</summary>
    public static MountMode InteractiveMode => OperatingSystem.IsBrowser() ? MountMode.WebAssembly : MountMode.Server;

    public static string PathOf(string url) => Uri.UnescapeDataString(new Uri(url).AbsolutePath);

    public void NoteShown() => shown.TrySetResult();

    public void Note(MountEvents added)
    {
        var known = (MountEvents)Interlocked.Or(ref events, (int)added);
        if ((known | added) == known)
        {
            return;
        }

        if ((added & (MountEvents.NotFound | MountEvents.WentHome)) != 0)
        {
            Withdraw();
        }

        Noted?.Invoke();
    }

    public void Withdraw()
    {
        withdrawn.TrySetResult();
        started.TrySetResult(true);
        shown.TrySetResult();
    }

    /// <summary>If the app's router turns out to run in another mode, the next load makes the mount an island in a static page.</summary>
    public void Start(bool isInRightMode)
    {
        Starting?.Invoke(isInRightMode);
        if (isInRightMode || FallbackMode is null)
        {
            started.TrySetResult(isInRightMode);
        }
        else
        {
            HasStaticShell = true;
        }
    }
}
