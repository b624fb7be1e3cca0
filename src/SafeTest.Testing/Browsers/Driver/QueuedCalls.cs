using System.Reflection;

namespace SafeTest.Browsers.Driver;

/// <summary>
/// Playwright sends one call at a time, and disposes the semaphore for that when a connection closes. The calls that
/// wait for their turn then never end, and have no time limit yet. With this semaphore they fail as the sent ones do.
/// </summary>
internal sealed class QueuedCalls() : SemaphoreSlim(1)
{
    private const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;

    /// <summary>Does nothing with a version of Playwright that queues its calls in another way.</summary>
    /// <param name="connected">An object of a new connection, which nobody else uses yet.</param>
    public static async Task FailOnCloseAsync(object connected)
    {
        var queue = Read(Read(connected, "_connection"), "_queue");
        if (Read(queue, "_semaphore") is SemaphoreSlim own)
        {
            await own.WaitAsync().ConfigureAwait(false);
            queue!.GetType().GetField("_semaphore", Private)!.SetValue(queue, new QueuedCalls());
        }
    }

    protected override void Dispose(bool disposing)
    {
        Release(int.MaxValue / 2);
        base.Dispose(disposing);
    }

    private static object? Read(object? holder, string name) => holder?.GetType().GetField(name, Private)?.GetValue(holder);
}
