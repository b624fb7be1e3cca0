using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace SafeTest.Calls;

/// <summary>Writes arguments for a failure's message: short, on one line, and the same in every culture.</summary>
internal static class ValueText
{
    private const int MostItems = 10;
    private const int MostDepth = 3;

    private static readonly JsonSerializerOptions Quoting = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string OfCall(IReadOnlyList<object?> arguments) => $"({string.Join(", ", arguments.Select(argument => Of(argument, 0)))})";

    public static string OfType(Type type) =>
        type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(OfType))}>" : type.Name;

    private static string Of(object? value, int depth) => value switch
    {
        null => "null",
        string text => JsonSerializer.Serialize(text, Quoting),
        bool flag => flag ? "true" : "false",
        char letter => $"'{letter}'",
        DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        _ when depth == MostDepth => "...",
        IEnumerable items when ValueEquality.IsCollection(value) => $"[{Join(items.Cast<object?>().Select(item => Of(item, depth + 1)))}]",
        ITuple tuple => $"({Join(Enumerable.Range(0, tuple.Length).Select(index => Of(tuple[index], depth + 1)))})",
        CancellationToken => nameof(CancellationToken),
        _ when value.GetType().Namespace?.Split('.')[0] is "System" or "Microsoft" => value.ToString() ?? "",
        _ => $"{OfType(value.GetType())} {{ {Join(Members(value).Select(member => $"{member.Name} = {Read(member, value, depth + 1)}"))} }}",
    };

    private static IEnumerable<MemberInfo> Members(object value) => value.GetType().GetMembers(BindingFlags.Instance | BindingFlags.Public)
        .Where(member => member is FieldInfo || (member is PropertyInfo { CanRead: true } property && property.GetIndexParameters().Length == 0));

    private static string Read(MemberInfo member, object owner, int depth)
    {
        try
        {
            return Of(member is FieldInfo field ? field.GetValue(owner) : ((PropertyInfo)member).GetValue(owner), depth);
        }
        catch (Exception exception) when (exception is TargetInvocationException or NotSupportedException)
        {
            return "(unreadable)";
        }
    }

    private static string Join(IEnumerable<string> parts) =>
        string.Join(", ", parts.Take(MostItems + 1).Select((part, index) => index == MostItems ? "..." : part));
}
