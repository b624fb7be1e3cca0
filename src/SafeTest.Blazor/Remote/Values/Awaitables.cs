namespace SafeTest.Blazor.Remote.Values;

internal static class Awaitables
{
    /// <summary>A boxed task or value task as a task. Null for any other value.</summary>
    public static Task? AsTask(object? value) => value switch
    {
        Task task => task,
        ValueTask task => task.AsTask(),
        _ => value?.GetType() is { IsGenericType: true } type && type.GetGenericTypeDefinition() == typeof(ValueTask<>) ? (Task?)type.GetMethod(nameof(ValueTask.AsTask))!.Invoke(value, null) : null,
    };
}
