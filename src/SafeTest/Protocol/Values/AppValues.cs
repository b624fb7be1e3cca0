using System.Text.Json.Nodes;
using SafeTest.Protocol.Messages;

namespace SafeTest.Protocol.Values;

/// <summary>
/// Writes the arguments, instances and results that an app sends to its test. A value that cannot cross is withheld, and is
/// no error yet, since most overrides never touch it: the test gets the reason in its place, and the original gets the real value.
/// </summary>
internal static class AppValues
{
    private const string Withheld = "withheld";
    private const string Subject = "A value of the app's";

    public static JsonNode? Write(Peer peer, object? value) => Write(value, new ValueWriter(peer, Subject) { Advice = "" });

    /// <summary>The lambda that asked for the original's result means to use it, so an iterator is run.</summary>
    public static JsonNode? WriteResult(Peer peer, object? value) =>
        Write(value, new ValueWriter(peer, Subject) { Advice = "", ListsSequences = true });

    public static JsonArray WriteAll(Peer peer, IEnumerable<object?> values) => values.Select(value => Write(peer, value)).ToJson();

    public static string? WhyWithheld(JsonNode? node, string subject)
    {
        var message = (string?)(node as JsonObject)?[Withheld];
        return message is null ? null : subject + message[Subject.Length..];
    }

    private static JsonNode? Write(object? value, ValueWriter writer)
    {
        try
        {
            return writer.WriteRoot(value, typeof(object));
        }
        catch (BoundaryException problem)
        {
            return new JsonObject { [Withheld] = problem.Message.TrimEnd() };
        }
    }
}
