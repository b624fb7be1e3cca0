namespace SafeTest;

/// <summary>How <c>RenderAsync</c> mounts a component or opens the app.</summary>
public sealed partial class RenderOptions
{
    /// <summary>
    /// Where a mount runs. Left out, it is the component's own mode, else that of <c>SAFETEST_MOUNT_MODE</c>, else the app's global one,
    /// else the first that the app supports. It is also where components in Auto mode run.
    /// </summary>
    public MountMode? Mode { get; set; }

    /// <summary>
    /// The layout around a mount. Left out, it is the component's own, else the app's default. <see cref="NoLayout"/> has nothing in it.
    /// </summary>
    public Type? Layout { get; set; }

    /// <summary>
    /// The address to show, such as <c>/orders?page=2</c>. A mounted page gets its route values from it. The default is the app's root.
    /// </summary>
    public string? Url { get; set; }

    /// <summary>How long the page may take to become interactive. The default is 30 seconds.</summary>
    public TimeSpan? Timeout { get; set; }
}
