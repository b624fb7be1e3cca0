using SafeTest.Core.Settings;

namespace SafeTest.Apps.Configured;

/// <summary>Says where the app is. It reads anew each time, since <c>BeforeAll</c> can still change the answer.</summary>
internal sealed record AppSettings(SettingsReader Reader, SafeTestAppOptions Options)
{
    /// <summary>Where browsers reach the app, with its path base and a closing slash.</summary>
    public Uri? Url => Reader.Text("SAFETEST_URL") is { } text ? Parse(text.Trim('"')) : null;

    /// <summary>With <c>App.Address</c> set, SafeTest starts the app, and <see cref="Url"/> is a proxy in front of it.</summary>
    public bool RunsElsewhere => Url is not null && Options.Address is null;

    // The value stays out of the messages, since it may hold a password or a token.
    private static Uri Parse(string text)
    {
        Uri.TryCreate(text, UriKind.Absolute, out var url);
        return url switch
        {
            { Scheme: "http" or "https", UserInfo: not "" } => throw new SafeTestException(
                "SAFETEST_URL has a user name or password in it, which would get into traces and reports. "
                + "Take it out, and set HttpCredentials in ContextOptions()."),
            { Scheme: "http" or "https", Query: "", Fragment: "" } => new(url.AbsoluteUri.TrimEnd('/') + "/"),
            _ => throw new SafeTestException(
                "SAFETEST_URL is not the address of an app. Start it with http:// or https:// and leave out any query or fragment, "
                + "as in https://staging.example.com/shop."),
        };
    }
}
