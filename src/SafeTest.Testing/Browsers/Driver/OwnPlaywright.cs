using Microsoft.Playwright;

namespace SafeTest.Browsers.Driver;

/// <summary>Keeps what a test changes on the Playwright that all tests share from reaching the others.</summary>
internal static class OwnPlaywright
{
    public static IPlaywright Around(IPlaywright shared)
    {
        var selectors = TestIds.PerTest(shared.Selectors);
        var devices = new Lazy<Dictionary<string, BrowserNewContextOptions>>(() =>
            shared.Devices.ToDictionary(device => device.Key, device => Copy(device.Value), StringComparer.OrdinalIgnoreCase));
        return Decorator.Of(shared, (method, _) => method switch
        {
            $"get_{nameof(IPlaywright.Selectors)}" => selectors,
            $"get_{nameof(IPlaywright.Devices)}" => devices.Value,
            _ => null,
        });
    }

    private static BrowserNewContextOptions Copy(BrowserNewContextOptions device) => new(device)
    {
        ViewportSize = device.ViewportSize is { } viewport ? new() { Width = viewport.Width, Height = viewport.Height } : null,
        ScreenSize = device.ScreenSize is { } screen ? new() { Width = screen.Width, Height = screen.Height } : null,
    };
}
