using System.Text.RegularExpressions;
using Microsoft.Playwright;
using SafeTest.Browsers.Driver;
using SafeTest.Core.Settings;
using SafeTest.Report.Format;

namespace SafeTest.Browsers.Launching;

/// <summary>A Playwright server. Any part of its address after the host may be a key, so messages show none of that, and no header.</summary>
internal sealed partial class BrowserServer
{
    /// <summary>What messages call an address that the test's class has given.</summary>
    public const string TestClassSource = "ConnectOptionsAsync";

    private const float DefaultConnectMs = 60_000;

    // Shorter ones, such as the 1 of "v=1", would blot out parts of unrelated words.
    private const int ShortestSecret = 4;

    private readonly string source;
    private readonly Uri uri;

    public BrowserServer(Setting address, BrowserTypeConnectOptions options)
    {
        (source, Address) = (address.Name, address.Bare);
        Options = new(options) { ExposeNetwork = options.ExposeNetwork ?? "<loopback>" };

        // Playwright asks an HTTP address for the WebSocket's, and a class that comes from there may rely on that.
        uri = Uri.TryCreate(Address, UriKind.Absolute, out var parsed) && (parsed.Scheme is "ws" or "wss" || (parsed.Scheme is "http" or "https" && source == TestClassSource))
            ? parsed
            : throw new SafeTestException($"{source} is not the address of a Playwright server. Set it to one that starts with ws:// or wss://, such as ws://127.0.0.1:3000/.");
    }

    public string Address { get; }

    public BrowserTypeConnectOptions Options { get; }

    private IEnumerable<string> Secrets =>
        from whole in (string[])[uri.UserInfo, uri.AbsolutePath, uri.Query, .. (Options.Headers ?? []).Select(header => header.Value)]
        from part in whole.Split([' ', '/', '?', '&', ':']).SelectMany(part => new[] { part, part[(part.IndexOf('=', StringComparison.Ordinal) + 1)..] })
        from secret in new[] { part, Uri.UnescapeDataString(part) }
        where secret.Length >= ShortestSecret
        orderby secret.Length descending
        select secret;

    public async Task<IBrowser> ConnectAsync(IBrowserType type, BrowserTypeLaunchOptions launch)
    {
        var options = new BrowserTypeConnectOptions(Options) { Headers = ServerHeaders.With(Options.Headers, launch), Timeout = Options.Timeout ?? launch.Timeout ?? DefaultConnectMs };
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

    public SafeTestException Lost() =>
        new($"{this} closed the connection during this test, or its browser ended. See the server's log, and its limits on memory and session length. The next test connects again.");

    public override string ToString() => $"The browser server at {uri.Scheme}://{uri.Authority} ({source})";

    [GeneratedRegex(@"server version: v([\d.]+).*client version: v([\d.]+)", RegexOptions.Singleline)]
    private static partial Regex Versions();

    [GeneratedRegex(@"<ws unexpected response> \S+ (\d{3})")]
    private static partial Regex Status();

    private string Explain(Exception exception, string browser, float limit)
    {
        var message = exception.Message;
        var reason = Secrets.Aggregate(message.Split('\n')[0].Trim().TrimEnd('.'), (text, secret) => text.Replace(secret, "***", StringComparison.Ordinal));
        return Status().Match(message).Groups[1].Value switch
        {
            _ when Versions().Match(message) is { Success: true, Groups: var versions } =>
                $"has Playwright {versions[1]}, and the tests have {versions[2]}. Run a server of version {versions[2]}, or change the tests' Microsoft.Playwright package.",
            ("401" or "403" or "407") and var status => $"refused the connection with HTTP {status}. Check the key in its address, or in SAFETEST_BROWSER_SERVER_HEADERS.",
            { Length: > 0 } status => $"refused the connection with HTTP {status}. Check the path of its address, and that it has a browser free.",
            _ when exception is TimeoutException => $"gave no browser within {limit:0} ms. Check that it has one free, or raise Playwright.LaunchOptions.Timeout.",
            _ when message.Contains("<ws connect error>", StringComparison.Ordinal) => $"cannot be reached ({reason}). Start it, or remove the setting to use a browser on this machine.",
            _ => $"did not launch {browser} ({reason}). Check that it is a Playwright server and has that browser.",
        };
    }
}
