using System.Collections.Concurrent;
using System.Diagnostics;
using SafeTest.AspNetCore.Linking;
using SafeTest.AspNetCore.Security;
using SafeTest.Core.Settings;

namespace SafeTest.Apps.Elsewhere;

/// <summary>The settings of the link to an app in another process.</summary>
internal sealed record LinkSettings(SharedKey Key, int TimeoutSeconds)
{
    private static readonly ConcurrentDictionary<string, SharedKey> Keys = new();

    /// <returns>Null if no key is set. A key that cannot safely be sent to the app is an error.</returns>
    public static LinkSettings? Read(SettingsReader reader, Uri app)
    {
        if (reader.Text("SAFETEST_KEY") is not { } key)
        {
            return null;
        }

        if (key.Length < SharedKey.LeastLength)
        {
            throw new SafeTestException(SharedKey.TooShort);
        }

        if (!SharedKey.MayTravelTo(app))
        {
            throw new SafeTestException(
                $"SAFETEST_KEY travels only over HTTPS or loopback, and SAFETEST_URL is {app}. "
                + "Use the app's https:// address or a tunnel to localhost, or unset SAFETEST_KEY to test without overrides.");
        }

        // A process that stands at a breakpoint answers no ping.
        var seconds = reader.Count("SAFETEST_LINK_TIMEOUT") ?? (Debugger.IsAttached ? 3600 : 20);
        return new(Keys.GetOrAdd(key, text => new(text)), Math.Min(seconds, Handshake.MostTimeoutSeconds));
    }
}
