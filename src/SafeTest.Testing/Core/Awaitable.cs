namespace SafeTest.Core;

internal static class Awaitable
{
    /// <summary>Turns the result of a method that was called by reflection into a task, whether or not the method is async.</summary>
    public static Task AsTask(object? result) => result switch
    {
        Task task => task,
        ValueTask value => value.AsTask(),
        _ => Task.CompletedTask,
    };
}
