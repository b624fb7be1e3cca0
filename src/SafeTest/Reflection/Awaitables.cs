using System.Diagnostics.CodeAnalysis;

namespace SafeTest.Reflection;

internal static class Awaitables
{
    /// <summary>A boxed task or value task as a task. Null for any other value.</summary>
    public static Task? AsTask(object? value) => value switch
    {
        Task task => task,
        ValueTask task => task.AsTask(),
        _ when IsValueTask(value) => (Task?)value.GetType().GetMethod(nameof(ValueTask.AsTask))!.Invoke(value, null),
        _ => null,
    };

    public static bool IsValueTask([NotNullWhen(true)] object? value) =>
        value is ValueTask || (value?.GetType() is { IsGenericType: true } type && type.GetGenericTypeDefinition() == typeof(ValueTask<>));
}
