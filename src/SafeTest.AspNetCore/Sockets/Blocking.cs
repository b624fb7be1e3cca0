namespace SafeTest.AspNetCore.Sockets;

/// <summary>
/// Waits for the other process. Its answer needs a pool thread to arrive on, and by itself the pool adds only a few
/// threads a second, so the pool gets one more thread for each that waits here.
/// </summary>
internal static class Blocking
{
    private static readonly Lock Gate = new();

    public static T Wait<T>(Task<T> task)
    {
        Wait((Task)task);
        return task.Result;
    }

    public static void Wait(Task task)
    {
        var hasAddedThread = !task.IsCompleted && Thread.CurrentThread.IsThreadPoolThread && AddThreads(1);
        try
        {
            task.GetAwaiter().GetResult();
        }
        finally
        {
            if (hasAddedThread)
            {
                AddThreads(-1);
            }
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
