using System.Text.RegularExpressions;
using Microsoft.Playwright;
using SafeTest.Browsers.Driver;
using SafeTest.Core.Settings;

namespace SafeTest.Browsers.Launching;

/// <summary>
/// A Playwright server. Any part of its address after the host may be a key, so messages show only the host, and no header.
/// </summary>
internal sealed partial class BrowserServer
{
    /// <summary>What messages call an address that the test's class has given.</summary>
    public const string TestClassSource = "ConnectOptionsAsync";

    private const float DefaultConnectMs = 60_000;

    // Hiding a shorter value, such as the 1 of "v=1", would hide parts of unrelated words.
    private const int ShortestSecret = 4;

    private readonly string source;
    private readonly Uri uri;

    public BrowserServer(Setting address, BrowserTypeConnectOptions options)
    {
        source = address.Name;
        Address = address.Bare;
        Options = new(options) { ExposeNetwork = options.ExposeNetwork ?? "<loopback>" };

        if (!Uri.TryCreate(Address, UriKind.Absolute, out var parsed) || !AcceptsScheme(parsed.Scheme))
        {
            throw new SafeTestException(
                $"{source} is not the address of a Playwright server. "
                + "Set it to one that starts with ws:// or wss://, such as ws://127.0.0.1:3000/.");
        }

        uri = parsed;
    }

    public string Address { get; }

    public BrowserTypeConnectOptions Options { get; }

    private IEnumerable<string> Secrets =>
        from whole in (string[])[uri.UserInfo, uri.AbsolutePath, uri.Query, .. (Options.Headers ?? []).Select(header => header.Value)]
        from part in whole.Split([' ', '/', '?', '&', ':'])
        let value = part[(part.IndexOf('=', StringComparison.Ordinal) + 1)..]
        from secret in new[] { part, Uri.UnescapeDataString(part), value, Uri.UnescapeDataString(value) }
        where secret.Length >= ShortestSecret
        orderby secret.Length descending
        select secret;

    public async Task<IBrowser> ConnectAsync(IBrowserType type, BrowserTypeLaunchOptions launch)
    {
        var options = new BrowserTypeConnectOptions(Options)
        {
            Headers = ServerHeaders.With(Options.Headers, launch),
            Timeout = Options.Timeout ?? launch.Timeout ?? DefaultConnectMs,
        };

        try
        {
            var browser = await type.ConnectAsync(uri.AbsoluteUri, options);
            await QueuedCalls.FailOnCloseAsync(browser);
            return browser;
        }
        catch (Exception exception) when (exception is PlaywrightException or TimeoutException or ArgumentException)
        {
            // Not as an inner exception, since its call log has the address and whatever the server has answered.
            throw new SafeTestException($"{this} {Explain(exception, type.Name, options.Timeout.Value)}");
        }
    }

    public SafeTestException Lost() => new(
        $"{this} closed the connection during this test, or its browser ended. "
        + "See the server's log, and its limits on memory and session length. The next test connects again.");

    public override string ToString() => $"The browser server at {uri.Scheme}://{uri.Authority} ({source})";

    [GeneratedRegex(@"server version: v([\d.]+).*client version: v([\d.]+)", RegexOptions.Singleline)]
    private static partial Regex Versions();

    [GeneratedRegex(@"<ws unexpected response> \S+ (\d{3})")]
    private static partial Regex Status();

    // Playwright asks an HTTP address for the WebSocket's address. A class that was written for Playwright may rely on that.
    private bool AcceptsScheme(string scheme) => scheme is "ws" or "wss" || (scheme is "http" or "https" && source == TestClassSource);

    private string Explain(Exception exception, string browser, float limit)
    {
        var message = exception.Message;
        if (Versions().Match(message) is { Success: true } versions)
        {
            var (ofServer, ofTests) = (versions.Groups[1], versions.Groups[2]);
            return $"has Playwright {ofServer}, and the tests have {ofTests}. "
                + $"Run a server of version {ofTests}, or change the tests' Microsoft.Playwright package.";
        }

        if (Status().Match(message) is { Success: true } refusal)
        {
            var status = refusal.Groups[1].Value;
            var fix = status is "401" or "403" or "407"
                ? "Check the key in its address, or in SAFETEST_BROWSER_SERVER_HEADERS."
                : "Check the path of its address, and that it has a browser free.";
            return $"refused the connection with HTTP {status}. {fix}";
        }

        if (exception is TimeoutException)
        {
            return $"gave no browser within {limit:0} ms. Check that it has one free, or raise Playwright.LaunchOptions.Timeout.";
        }

        var firstLine = message.Split('\n')[0].Trim().TrimEnd('.');
        var reason = Secrets.Aggregate(firstLine, (text, secret) => text.Replace(secret, "***", StringComparison.Ordinal));
        return message.Contains("<ws connect error>", StringComparison.Ordinal)
            ? $"cannot be reached ({reason}). Start it, or remove the setting to use a browser on this machine."
            : $"did not launch {browser} ({reason}). Check that it is a Playwright server and has that browser.";
    }
}
