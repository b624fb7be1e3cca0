using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using SafeTest.Reflection;

namespace SafeTest.Core.Values;

/// <summary>
/// Prints arguments for a failure's message: short, on one line, and the same in every culture.
/// Deep links and shards know a data row by a hash of this text, so it must not change.
/// </summary>
internal static class ValueText
{
    private const int MostItems = 10;
    private const int MostDepth = 3;

    private static readonly ValueModel Model = ValueModel.Printing;
    private static readonly JsonSerializerOptions Quoting = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string OfCall(IReadOnlyList<object?> arguments) =>
        $"({string.Join(", ", arguments.Select(argument => Print(() => argument, depth: 0)))})";

    public static string Quote(string text) => JsonSerializer.Serialize(text, Quoting);

    // This runs the app's getters and enumerators, and a fault in one must not take the place of the message.
    private static string Print(Func<object?> read, int depth)
    {
        try
        {
            if (read() is not { } value)
            {
                return "null";
            }

            return Literal(value) ?? Parts(ValueKinds.Unwrap(value), depth);
        }
        catch (Exception)
        {
            return "(unreadable)";
        }
    }

    private static string? Literal(object value) => value switch
    {
        WithheldArgument => "(in the browser)",
        IForeignValue foreign => foreign.ToLine(),
        string text => Quote(text),
        bool flag => flag ? "true" : "false",
        char letter => $"'{Quote(letter.ToString())[1..^1]}'",
        DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture) ?? "",
        CancellationToken => nameof(CancellationToken),
        _ => null,
    };

    private static string Parts(object value, int depth) => Model.KindOf(value) switch
    {
        ValueKind.Exception => $"{TypeNames.Short(value.GetType())}({Quote(((Exception)value).Message)})",
        ValueKind.Pair => string.Join(": ", Model.MembersOf(value.GetType()).Select(member => Member(member, value, depth))),
        _ when depth == MostDepth => "...",
        ValueKind.Collection => Collection((IEnumerable)value, depth + 1),
        ValueKind.Sequence => TypeNames.Short(ValueKinds.SequenceType(value)),
        ValueKind.Tuple => Tuple((ITuple)value, depth + 1),
        ValueKind.Object => Object(value, depth + 1),
        _ => value.ToString()?.ReplaceLineEndings(" ") ?? "",
    };

    private static string Collection(IEnumerable items, int depth) =>
        $"[{Join(items.Cast<object?>().Select(item => Print(() => item, depth)))}]";

    private static string Tuple(ITuple tuple, int depth) =>
        $"({Join(Enumerable.Range(0, tuple.Length).Select(index => Print(() => tuple[index], depth)))})";

    private static string Object(object value, int depth)
    {
        var type = value.GetType();
        var heading = type.IsDefined(typeof(CompilerGeneratedAttribute)) ? "" : TypeNames.Short(type) + " ";
        var members = Model.MembersOf(type).Select(member => $"{member.Name} = {Member(member, value, depth)}");
        return $"{heading}{{ {Join(members)} }}";
    }

    private static string Member(MemberInfo member, object owner, int depth) => Print(() => ValueMembers.Read(member, owner), depth);

    private static string Join(IEnumerable<string> parts) =>
        string.Join(", ", parts.Take(MostItems + 1).Select((part, index) => index == MostItems ? "..." : part));
}
