using System.Runtime.CompilerServices;

namespace SafeTest.Browsers.Driver;

/// <summary>
/// Lets SafeTest listen to the calls on their way to Playwright's driver.
/// A test gets Playwright's own page, which has no hook for what is done to it.
/// </summary>
internal static class DriverCalls
{
    private static readonly ConditionalWeakTable<object, object> HookedConnections = [];
    private static readonly ConditionalWeakTable<object, Action<DriverCall>> Listeners = [];

    /// <summary>
    /// Tells a listener of each call on an object, or on anything in it, before the call is sent.
    /// An exception from the listener fails that call.
    /// </summary>
    public static void Listen(object target, Action<DriverCall> listener)
    {
        if (!PlaywrightInternals.AreKnown)
        {
            return;
        }

        var connection = PlaywrightInternals.ConnectionOf(target);
        lock (HookedConnections)
        {
            Listeners.TryGetValue(target, out var earlier);
            Listeners.AddOrUpdate(target, earlier + listener);
            if (HookedConnections.TryAdd(connection, connection))
            {
                ConnectionHook.Install(connection, Notify);
            }
        }
    }

    /// <summary>Puts the wait limit on every call over this object's connection. <see cref="Listen"/> does so too.</summary>
    public static void ApplyWaitLimit(object connected) => Listen(connected, _ => { });

    private static void Notify(DriverCall call)
    {
        for (var target = call.Subject; target is not null; target = PlaywrightInternals.ParentOf(target))
        {
            if (Listeners.TryGetValue(target, out var listener))
            {
                listener(call);
            }
        }
    }
}
