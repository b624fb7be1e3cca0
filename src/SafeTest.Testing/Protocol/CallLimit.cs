using SafeTest.Core.Points;
using SafeTest.Core.Settings;

namespace SafeTest.Protocol;

/// <summary>Fails a test whose app calls a point so often that the test would only time out.</summary>
internal sealed class CallLimit(Peer link, SettingsReader reader)
{
    private ProtocolSettings Settings => field ??= ProtocolSettings.Read(reader);

    public void Count(ArmedPoint point)
    {
        if (point.CountRemoteCall() > Settings.MostCalls)
        {
            var app = link.IsBrowser ? "The browser" : "The running app";
            link.Refuse<object>(
                $"{app} has called {point.Info.Name} more than {Settings.MostCalls} times in this test, "
                + "and each call takes milliseconds to cross. "
                + "Look for an endless loop, override a member further up, or raise SAFETEST_MAX_REMOTE_CALLS.");
        }
    }
}
