namespace SafeTest.Browsers.Reuse;

/// <summary>The part of a reused page that is made once, as it loads.</summary>
/// <param name="Url">The address that it was loaded at.</param>
/// <param name="Layout">The layout of the mount that it was loaded for.</param>
/// <param name="Modes">What was chosen for that mount.</param>
/// <param name="Runs">The mode that it has turned out to run in.</param>
/// <param name="HasRouter">Whether the router is interactive, so that the layout is not part of this.</param>
/// <param name="Called">The ids of the points that loading has called.</param>
internal sealed record PageShell(Uri Url, Type? Layout, ModeChoice Modes, MountMode Runs, bool HasRouter, IReadOnlySet<string> Called)
{
    /// <inheritdoc cref="IScriptedMount.Document"/>
    public string? Document { get; init; }

    public bool Fits(MountWish wish) =>
        wish.Scripted?.Document == Document && FitsModes(wish.Modes) && FitsAddress(wish) && !wish.Overridden.Any(Called.Contains);

    private bool FitsAddress(MountWish wish) => HasRouter
        ? wish.Url.Fragment.Length == 0
        : wish.Url.AbsoluteUri == Url.AbsoluteUri && wish.Mount?.Layout == Layout;

    private bool FitsModes(ModeChoice wanted)
    {
        if (wanted.Mode is not null)
        {
            return wanted.Mode == Runs;
        }

        return Modes.Mode is null && wanted.Auto == Modes.Auto && (HasRouter || wanted.Fallback == Runs);
    }
}
