using System.Runtime.ExceptionServices;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SafeTest.Protocol;

/// <summary>JSON as text, and the outcome of a request: a value or an exception.</summary>
internal static class Wire
{
    /// <summary>The most that one value may weigh, counting a byte for each character of text and each byte of an array.</summary>
    public const int MostBytes = 16 * 1024 * 1024;

    public const int MostDepth = 100;

    // Each level of a value takes up to three levels of JSON.
    private const int JsonDepth = (MostDepth * 3) + 50;

    private static readonly JsonSerializerOptions Writing = new() { MaxDepth = JsonDepth };

    public static string Write(JsonNode message) => message.ToJsonString(Writing);

    public static JsonObject Read(string text) =>
        (JsonObject)JsonNode.Parse(text, documentOptions: new() { MaxDepth = JsonDepth })!;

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
}
