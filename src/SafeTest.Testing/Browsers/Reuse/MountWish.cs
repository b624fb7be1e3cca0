using SafeTest.Blazor.Staging;

namespace SafeTest.Browsers.Reuse;

/// <summary>What a test is about to mount, which decides whether a running page can show it.</summary>
/// <param name="Url">The address.</param>
/// <param name="Mount">The mount.</param>
/// <param name="Modes">Where it is to run.</param>
/// <param name="Overridden">The ids of the points that the test has overridden so far.</param>
internal sealed record MountWish(Uri Url, Mount Mount, ModeChoice Modes, IReadOnlyList<string> Overridden);
