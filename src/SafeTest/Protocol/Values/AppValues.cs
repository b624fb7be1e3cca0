using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Values;

/// <summary>
/// The app offers the test its arguments. One that cannot cross is no error yet, since most overrides
/// never touch it: the test gets the reason in its place, and the original gets the real one.
/// </summary>
internal static class AppValues
{
    private const string Withheld = "withheld";
    private const string Subject = "A value of the app's";

    public static JsonNode? Write(Peer peer, object? value) => Write(value, new ValueWriter(peer, Subject) { WayOut = "" });

    /// <summary>The lambda that asked for the original's result means to use it, so an iterator is run.</summary>
    public static JsonNode? WriteResult(Peer peer, object? value) => Write(value, new ValueWriter(peer, Subject) { WayOut = "", ListsSequences = true });

    public static JsonArray Write(Peer peer, IEnumerable<object?> values) => values.Select(value => Write(peer, value)).ToJson();

    /// <summary>Why an offered value did not come, or null if it did.</summary>
    public static string? WhyWithheld(JsonNode? offer, string subject) =>
        offer is JsonObject node && (string?)node[Withheld] is { } message ? subject + message[Subject.Length..] : null;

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
