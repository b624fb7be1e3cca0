using SafeTest.Reflection;

namespace SafeTest.Mounts.Mvc;

/// <summary>Checks the values that a test passes to a view, which the compiler cannot.</summary>
internal static class Arguments
{
    public static bool Fits(object? value, Type type)
    {
        var takesNull = !type.IsValueType || Nullable.GetUnderlyingType(type) is not null;
        return value is null ? takesNull : type.IsInstanceOfType(value);
    }

    public static string Describe(object? value) => value?.GetType() switch
    {
        null => "null",
        { Name: ['<', ..] } => "an anonymous object",
        var type => $"a value of type {TypeNames.Short(type)}",
    };
}
