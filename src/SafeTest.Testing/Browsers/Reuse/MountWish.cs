using SafeTest.Blazor.Staging;

namespace SafeTest.Browsers.Reuse;

/// <summary>What a test is about to mount, which decides whether a running page can show it.</summary>
/// <param name="Url">The address.</param>
/// <param name="Overridden">The ids of the points that the test has overridden so far.</param>
internal sealed record MountWish(Uri Url, IReadOnlyList<string> Overridden)
{
    /// <summary>The mount, if Blazor shows it.</summary>
    public Mount? Mount { get; init; }

    /// <summary>Where Blazor is to run it.</summary>
    public ModeChoice Modes { get; init; } = new(null, null, null);

    /// <summary>The mount, if a script of the page shows it.</summary>
    public IScriptedMount? Scripted { get; init; }
}
