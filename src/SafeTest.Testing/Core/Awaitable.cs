namespace SafeTest.Core;

internal static class Awaitable
{
    /// <summary>The end of a method that was called by reflection, and may or may not be async.</summary>
    public static Task AsTask(object? result) => result switch
    {
        Task task => task,
        ValueTask value => value.AsTask(),
        _ => Task.CompletedTask,
    };
}
