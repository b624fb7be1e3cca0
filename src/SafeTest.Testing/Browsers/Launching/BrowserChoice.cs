using System.Text.Json;
using Microsoft.Playwright;
using SafeTest.Core.Settings;

namespace SafeTest.Browsers.Launching;

/// <summary>
/// Every setting that decides which browser is launched, where and how. Tests share a browser if their choices are equal.
/// </summary>
internal sealed record BrowserChoice(string Name, BrowserTypeLaunchOptions Launch, Setting? Path, bool MayDownload, BrowserServer? Server)
{
    // As JSON, since Playwright's options have no equality of their own.
    private readonly string key =
        JsonSerializer.Serialize(new object?[] { Name, Launch, Path?.Value, MayDownload, Server?.Address, Server?.Options });

    public bool Headed => Launch.Headless == false;

    public bool Equals(BrowserChoice? other) => key == other?.key;

    public override int GetHashCode() => key.GetHashCode(StringComparison.Ordinal);
}
