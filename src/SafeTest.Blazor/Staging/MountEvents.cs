namespace SafeTest.Blazor.Staging;

/// <summary>What the app has done on the way to a mount, or in place of showing it. Each is reported once, in any order.</summary>
[Flags]
internal enum MountEvents
{
    None = 0,

    /// <summary>The router has begun to wait for the app's <c>OnNavigateAsync</c>.</summary>
    Navigating = 1,

    /// <summary>That wait is over.</summary>
    Navigated = 2,

    /// <summary>The app has called <c>NavigationManager.NotFound</c>.</summary>
    NotFound = 4,

    /// <summary>The app has gone to its root, which the mount had only for lack of an address.</summary>
    WentHome = 8,
}
