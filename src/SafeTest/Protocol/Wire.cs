using System.Runtime.ExceptionServices;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SafeTest.Protocol;

/// <summary>Messages as text, and the outcome of a request: a value or an exception.</summary>
internal static class Wire
{
    /// <summary>The most that one value may weigh, counting a byte for each character of text and each byte of an array.</summary>
    public const int MostBytes = 16 * 1024 * 1024;

    public const int MostDepth = 100;

    // Each level of a value takes up to three levels of JSON.
    private const int JsonDepth = (MostDepth * 3) + 50;

    private static readonly JsonSerializerOptions Writing = new() { MaxDepth = JsonDepth };

    public static string Write(JsonNode message) => message.ToJsonString(Writing);

    public static JsonObject Read(string text) => (JsonObject)JsonNode.Parse(text, documentOptions: new() { MaxDepth = JsonDepth })!;

    public static JsonObject Success(JsonNode? value) => new() { ["value"] = value };

    public static JsonObject Failure(Exception exception, Peer peer) => new() { ["error"] = peer.Codec.WriteException(exception) };

    /// <summary>Gives an outcome's value, or throws its exception.</summary>
    public static JsonNode? Open(JsonNode outcome, Peer peer)
    {
        if (outcome["error"] is { } error)
        {
            ExceptionDispatchInfo.Throw(peer.Codec.ReadException(error));
        }

        return outcome["value"];
    }

    public static string Text(this JsonNode node, string field) => (string)node[field]!;

    public static int Number(this JsonNode node, string field) => (int)node[field]!;

    public static JsonArray List(this JsonNode node, string field) => (JsonArray)node[field]!;

    public static JsonArray ToJson(this IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonArray ToJson(this IEnumerable<string> items) => items.Select(item => (JsonNode)item).ToJson();
}
