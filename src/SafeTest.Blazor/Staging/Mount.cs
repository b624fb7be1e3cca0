using Microsoft.AspNetCore.Components;

namespace SafeTest.Blazor;

/// <summary>What a test shows in place of the page at one address.</summary>
internal sealed class Mount(RenderFragment content, string path)
{
    private readonly TaskCompletionSource<bool> started = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource shown = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public RenderFragment Content { get; } = content;

    /// <summary>The unescaped path of the address, with the app's path base if it has one.</summary>
    public string Path { get; } = path;

    /// <summary>The mode that the test or the component asks for.</summary>
    public MountMode? Mode { get; init; }

    /// <summary>The mode to use where neither of those, nor the app's router, has one. Null for an app that has no Razor component endpoints.</summary>
    public MountMode? FallbackMode { get; init; }

    public Type? Layout { get; init; }

    /// <summary>Whether the router and layout are to stay static, even if the app makes them interactive.</summary>
    public bool HasStaticShell { get; set; }

    /// <summary>True when the stage begins to render the content; false if the app cannot run it in its mode.</summary>
    public Task<bool> Started => started.Task;

    /// <summary>Passes <see cref="Start"/> on to the test, from a browser.</summary>
    public Action<bool>? OnStarted { get; init; }

    /// <summary>Completes when the browser has the mount's first render, or the mount has gone before that.</summary>
    public Task Shown => shown.Task;

    public void NoteShown() => shown.TrySetResult();

    public static string PathOf(string url) => Uri.UnescapeDataString(new Uri(url).AbsolutePath);

    /// <summary>Where the app's router turns out to run in another mode, the mount becomes an island in a static page, at the next load.</summary>
    public void Start(bool isInRightMode)
    {
        OnStarted?.Invoke(isInRightMode);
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
