using SafeTest.Blazor.Staging;

namespace SafeTest.Browsers.Reuse;

/// <summary>What a test is about to mount.</summary>
/// <param name="Url">The address.</param>
/// <param name="Mount">The mount.</param>
/// <param name="Modes">Where it is to run.</param>
/// <param name="Overridden">The ids of the points that the test has overridden so far.</param>
internal sealed record MountWish(Uri Url, Mount Mount, ModeChoice Modes, IReadOnlyList<string> Overridden);

/// <summary>The part of a reused page that is made once, as it loads.</summary>
/// <param name="Url">The address that it was loaded at.</param>
/// <param name="Layout">The layout of the mount that it was loaded for.</param>
/// <param name="Modes">What was chosen for that mount.</param>
/// <param name="Runs">The mode that it has turned out to run in.</param>
/// <param name="HasRouter">Whether the router is interactive, so that the layout is not part of this.</param>
/// <param name="Asked">The ids of the points that loading has called.</param>
internal sealed record PageShell(Uri Url, Type? Layout, ModeChoice Modes, MountMode Runs, bool HasRouter, IReadOnlySet<string> Asked)
{
    public bool Fits(MountWish wish) =>
        Fits(wish.Modes)
        && !wish.Overridden.Any(Asked.Contains)
        && (HasRouter ? wish.Url.Fragment.Length == 0 : wish.Url.AbsoluteUri == Url.AbsoluteUri && wish.Mount.Layout == Layout);

    private bool Fits(ModeChoice wanted) =>
        wanted.Mode is null ? Modes.Mode is null && wanted.Auto == Modes.Auto && (HasRouter || wanted.Fallback == Runs) : wanted.Mode == Runs;
}
