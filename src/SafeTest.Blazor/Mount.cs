using Microsoft.AspNetCore.Components;

namespace SafeTest.Blazor;

/// <summary>What a test shows in place of the page at one address.</summary>
internal sealed class Mount(RenderFragment content, string path)
{
    private readonly TaskCompletionSource started = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Raised when the test's own state has changed, so that its markup has to be rendered again.</summary>
    public event Action? Changed;

    public RenderFragment Content { get; } = content;

    /// <summary>The unescaped path of the address, with the app's path base if it has one.</summary>
    public string Path { get; } = path;

    /// <summary>The mode that the test or the component asks for.</summary>
    public MountMode? Mode { get; init; }

    /// <summary>The mode to use where neither of those, nor the app's router, has one. Null for an app that has no Razor component endpoints.</summary>
    public MountMode? FallbackMode { get; init; }

    public Type? Layout { get; init; }

    /// <summary>Completes when the stage begins to render the content.</summary>
    public Task Started => started.Task;

    public static string PathOf(string url) => Uri.UnescapeDataString(new Uri(url).AbsolutePath);

    public void Start() => started.TrySetResult();

    public void NotifyChanged() => Changed?.Invoke();
}
