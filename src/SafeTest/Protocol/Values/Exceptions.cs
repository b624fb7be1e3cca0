using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Text.Json.Nodes;
using SafeTest.Protocol.Messages;
using SafeTest.Reflection;

namespace SafeTest.Protocol.Values;

/// <summary>
/// An exception always crosses, since it may be all that tells what went wrong. It keeps its message, its stack trace,
/// those of its fields that can cross, and the nearest of its types that the other end has.
/// </summary>
internal static class Exceptions
{
    private const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;

    private static readonly FieldInfo Message = typeof(Exception).GetField("_message", Private)!;
    private static readonly FieldInfo Inner = typeof(Exception).GetField("_innerException", Private)!;

    public static JsonObject Write(Exception exception, Peer peer)
    {
        try
        {
            return Write(exception, peer, []);
        }
        catch (Exception obstacle)
        {
            // The exception's own getters have run, and may throw.
            var type = TypeNames.Short(exception.GetType());
            var message = $"A {type} was thrown, and cannot cross between the test and {peer.Place}: {obstacle.Message}";
            return Write(new BoundaryException(message), peer, []);
        }
    }

    public static Exception Read(JsonNode node, Peer peer)
    {
        var type = node.Texts("types")
            .Select(TypeNames.Find)
            .First(found => found is { IsAbstract: false } && found.IsAssignableTo(typeof(Exception)))!;
        var exception = (Exception)RuntimeHelpers.GetUninitializedObject(type);
        Message.SetValue(exception, Scalars.Read(node.Text("message"), typeof(string)));
        Inner.SetValue(exception, node["inner"] is { } inner ? Read(inner, peer) : null);
        exception.HResult = node.Number("code");
        foreach (var field in OwnFields(type))
        {
            if (node["fields"]![Key(field)] is { } value)
            {
                Try(() => field.SetValue(exception, new ValueReader(peer, "").Read(value, typeof(object))));
            }
        }

        return (string?)node["stack"] is { } stack ? ExceptionDispatchInfo.SetRemoteStackTrace(exception, stack) : exception;
    }

    private static JsonObject Write(Exception exception, Peer peer, IReadOnlyList<Exception> outer)
    {
        // A field can lead back to its exception, as the task of a TaskCanceledException does.
        JsonObject? WriteNested(object value) => value switch
        {
            Exception nested when nested != exception && !outer.Contains(nested) =>
                new() { ["exception"] = Write(nested, peer, [.. outer, exception]) },
            _ when value is Exception || LiveValues.IsLive(value) => throw new BoundaryException("The field stays behind."),
            _ => null,
        };

        var fields = new JsonObject();
        foreach (var field in OwnFields(exception.GetType()))
        {
            var writer = new ValueWriter(peer, "") { Special = WriteNested };
            Try(() => fields[Key(field)] = writer.WriteRoot(field.GetValue(exception), field.FieldType));
        }

        return new()
        {
            ["types"] = TypeHierarchy.Lineage(exception.GetType()).Select(TypeNames.Full).ToJson(),
            ["message"] = Scalars.Write(Message.GetValue(exception) ?? exception.Message),
            ["code"] = exception.HResult,
            ["stack"] = exception.StackTrace,
            ["inner"] = exception.InnerException is { } inner ? Write(inner, peer, [.. outer, exception]) : null,
            ["fields"] = fields,
        };
    }

    private static IEnumerable<FieldInfo> OwnFields(Type type) =>
        Crossing.Fields(type).Select(each => each.Field).Where(field => field.DeclaringType != typeof(Exception));

    private static string Key(FieldInfo field) => $"{field.DeclaringType!.Name}.{field.Name}";

    private static void Try(Action copy)
    {
        try
        {
            copy();
        }
        catch (Exception)
        {
            // The field keeps its default. The exception matters more than the reason why one of its fields cannot cross.
        }
    }
}
