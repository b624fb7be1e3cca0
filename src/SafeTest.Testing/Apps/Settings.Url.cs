using System.Collections.Concurrent;
using System.Diagnostics;
using SafeTest.AspNetCore.Linking;
using SafeTest.AspNetCore.Security;

namespace SafeTest;

internal sealed partial class Settings
{
    private static readonly ConcurrentDictionary<string, SharedKey> Keys = new();

    /// <summary>Where browsers reach the app, with its path base and a closing slash.</summary>
    public Uri? Url => Text("SAFETEST_URL")?.Trim('"') is not { } text ? null
        : Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" } ? new(url.AbsoluteUri.TrimEnd('/') + "/")

        // The value stays out of the message, since it may hold a password or a token.
        : throw new SafeTestException(url is { UserInfo: not "", Scheme: "http" or "https" }
            ? "SAFETEST_URL has a user name or password in it, which would get into traces and reports. Take it out, and set HttpCredentials in ContextOptions()."
            : "SAFETEST_URL is not the address of an app. Start it with http:// or https:// and leave out any query or fragment, as in https://staging.example.com/shop.");

    /// <summary>A process that stands at a breakpoint answers no ping.</summary>
    public int LinkTimeoutSeconds => Math.Min(Count("SAFETEST_LINK_TIMEOUT") ?? (Debugger.IsAttached ? 3600 : 20), Handshake.MostTimeoutSeconds);

    /// <summary>The key, if one is set. It is an error to have one that cannot safely be sent to the app.</summary>
    public SharedKey? KeyFor(Uri app) => Text("SAFETEST_KEY") is not { } key ? null
        : key.Length < SharedKey.LeastLength ? throw new SafeTestException(SharedKey.TooShort)
        : SharedKey.MayTravelTo(app) ? Keys.GetOrAdd(key, text => new(text))
        : throw new SafeTestException($"SAFETEST_KEY travels only over HTTPS or loopback, and SAFETEST_URL is {app}. Use the app's https:// address or a tunnel to localhost, or unset SAFETEST_KEY to test without overrides.");
}
