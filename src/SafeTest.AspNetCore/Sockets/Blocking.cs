namespace SafeTest.AspNetCore.Sockets;

/// <summary>
/// Waits for the other process. Its answer needs a pool thread to arrive on, and by itself the pool adds only a few
/// threads a second, so each pool thread that waits here is made up for at once.
/// </summary>
internal static class Blocking
{
    private static readonly Lock Gate = new();

    public static T Wait<T>(Task<T> task)
    {
        var isMadeUp = !task.IsCompleted && Thread.CurrentThread.IsThreadPoolThread && AddThreads(1);
        try
        {
            return task.GetAwaiter().GetResult();
        }
        finally
        {
            _ = isMadeUp && AddThreads(-1);
        }
    }

    private static bool AddThreads(int count)
    {
        lock (Gate)
        {
            ThreadPool.GetMinThreads(out var workers, out var ports);
            return ThreadPool.SetMinThreads(Math.Max(1, workers + count), ports);
        }
    }
}
