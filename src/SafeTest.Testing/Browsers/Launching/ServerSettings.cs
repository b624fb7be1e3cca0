using System.Globalization;
using SafeTest.Core.Settings;

namespace SafeTest.Browsers.Launching;

/// <summary>Reads the settings that name a Playwright server.</summary>
internal static class ServerSettings
{
    private const float ServiceConnectMs = 180_000;

    private static readonly string ServiceRun = DateTime.UtcNow.ToString("s", CultureInfo.InvariantCulture);

    /// <returns>Null for a browser on this machine.</returns>
    public static BrowserServer? Read(SettingsReader reader) => ReadOwnServer(reader) ?? ReadService(reader);

    private static BrowserServer? ReadOwnServer(SettingsReader reader)
    {
        if (reader.Find("SAFETEST_BROWSER_SERVER") is not { } address)
        {
            return null;
        }

        return new(address, new()
        {
            Headers = ServerHeaders.Parse(reader.Find("SAFETEST_BROWSER_SERVER_HEADERS")),
            ExposeNetwork = reader.Find("SAFETEST_BROWSER_SERVER_EXPOSE")?.Bare,
        });
    }

    /// <summary>Microsoft's hosted browsers, which Playwright's base classes connect to when both variables are set.</summary>
    private static BrowserServer? ReadService(SettingsReader reader)
    {
        if (reader.Find("PLAYWRIGHT_SERVICE_URL") is not { } address || reader.Text("PLAYWRIGHT_SERVICE_ACCESS_TOKEN") is not { } token)
        {
            return null;
        }

        var system = Uri.EscapeDataString(reader.Text("PLAYWRIGHT_SERVICE_OS") ?? "linux");
        var run = Uri.EscapeDataString(reader.Text("PLAYWRIGHT_SERVICE_RUN_ID") ?? ServiceRun);
        var separator = address.Value.Contains('?', StringComparison.Ordinal) ? "&" : "?";
        var url = $"{address.Bare}{separator}os={system}&runId={run}&api-version=2023-10-01-preview";
        return new(address with { Value = url }, new()
        {
            Headers = [new("Authorization", "Bearer " + token)],
            ExposeNetwork = reader.Text("PLAYWRIGHT_SERVICE_EXPOSE_NETWORK"),
            Timeout = ServiceConnectMs,
        });
    }
}
