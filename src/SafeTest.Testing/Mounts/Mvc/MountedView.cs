namespace SafeTest.Mounts.Mvc;

/// <summary>What a test shows in place of the page at one address, and what became of the request for it.</summary>
internal sealed class MountedView(IViewContent content, string path, RenderOptions options)
{
    public IViewContent Content { get; } = content;

    /// <summary>The unescaped path of the address, with the app's path base if it has one.</summary>
    public string Path { get; } = path;

    public RenderOptions Options { get; } = options;

    public bool WasRendered { get; set; }

    /// <summary>Why the content cannot be rendered. It is the test's mistake, so it is no crash of the app.</summary>
    public SafeTestException? Mistake { get; set; }

    /// <summary>The status and target of the app's answer, for when it was not the mount.</summary>
    public (int Status, string? Location)? Answer { get; set; }
}

/// <summary>The view that one test has mounted, if that is the last thing that it rendered.</summary>
internal sealed class ViewPlan
{
    public MountedView? Mount { get; set; }
}
