using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using SafeTest.Reflection;

namespace SafeTest.Core.Values;

/// <summary>Writes arguments for a failure's message: short, on one line, and the same in every culture.</summary>
internal static class ValueText
{
    private const int MostItems = 10;
    private const int MostDepth = 3;
    private const BindingFlags Visible = BindingFlags.Instance | BindingFlags.Public;

    private static readonly JsonSerializerOptions Quoting = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string OfCall(IReadOnlyList<object?> arguments) => $"({string.Join(", ", arguments.Select(argument => Read(() => argument, 0)))})";

    public static string Quote(string text) => JsonSerializer.Serialize(text, Quoting);

    // This runs the app's getters and enumerators, and a fault in one must not take the place of the message.
    private static string Read(Func<object?> value, int depth)
    {
        try
        {
            return Of(ValueKinds.Unwrap(value()), depth);
        }
        catch (Exception)
        {
            return "(unreadable)";
        }
    }

    private static string Of(object? value, int depth) => value switch
    {
        null => "null",
        WithheldArgument => "(in the browser)",
        string text => Quote(text),
        bool flag => flag ? "true" : "false",
        char letter => $"'{Quote(letter.ToString())[1..^1]}'",
        DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
        CancellationToken => nameof(CancellationToken),
        Exception exception => $"{TypeNames.Short(exception.GetType())}({Quote(exception.Message)})",
        _ when ValueKinds.IsPair(value.GetType()) => string.Join(": ", Members(value).Select(member => Read(member.Value, depth))),
        _ when depth == MostDepth => "...",
        IEnumerable items when ValueKinds.IsCollection(value) => $"[{Join(items.Cast<object?>().Select(item => Read(() => item, depth + 1)))}]",
        IEnumerable => TypeNames.Short(ValueKinds.SequenceType(value) ?? value.GetType()),
        ITuple tuple => $"({Join(Enumerable.Range(0, tuple.Length).Select(index => Read(() => tuple[index], depth + 1)))})",
        _ when ValueKinds.IsOpaque(value.GetType()) => value.ToString()?.ReplaceLineEndings(" ") ?? "",
        _ => $"{Heading(value.GetType())}{{ {Join(Members(value).Select(member => $"{member.Name} = {Read(member.Value, depth + 1)}"))} }}",
    };

    private static string Heading(Type type) => type.IsDefined(typeof(CompilerGeneratedAttribute)) ? "" : TypeNames.Short(type) + " ";

    private static IEnumerable<(string Name, Func<object?> Value)> Members(object owner) =>
    [
        .. owner.GetType().GetProperties(Visible)
            .Where(property => property.GetMethod is { IsPublic: true } && property.GetIndexParameters().Length == 0)
            .Select(property => (property.Name, (Func<object?>)(() => property.GetValue(owner)))),
        .. owner.GetType().GetFields(Visible).Select(field => (field.Name, (Func<object?>)(() => field.GetValue(owner)))),
    ];

    private static string Join(IEnumerable<string> parts) =>
        string.Join(", ", parts.Take(MostItems + 1).Select((part, index) => index == MostItems ? "..." : part));
}
