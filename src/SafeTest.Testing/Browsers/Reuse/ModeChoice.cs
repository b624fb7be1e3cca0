namespace SafeTest.Browsers.Reuse;

/// <summary>Where a mount is to run. Whether the app's router is interactive shows only once the page has loaded.</summary>
/// <param name="Mode">The mode to use whatever the router's, or null to go with an interactive router.</param>
/// <param name="Fallback">The mode to use under a static router. Null for an app that has no Razor component endpoints.</param>
/// <param name="Auto">Where components in Auto mode run, or null to leave that to Blazor.</param>
internal sealed record ModeChoice(MountMode? Mode, MountMode? Fallback, MountMode? Auto)
{
    /// <param name="router">Where the app's router runs, or null if it is static.</param>
    public MountMode? Under(MountMode? router) => Mode ?? router ?? Fallback;
}
