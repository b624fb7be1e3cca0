namespace SafeTest.Core;

/// <summary>Starts work that all tests share, so that it does not belong to the test that happened to need it first.</summary>
internal static class Detached
{
    public static Task<T> Run<T>(Func<Task<T>> start)
    {
        using (ExecutionContext.SuppressFlow())
        {
            return Task.Run(start);
        }
    }

    public static Task Run(Func<Task> start) => Run(async () =>
    {
        await start();
        return true;
    });
}
