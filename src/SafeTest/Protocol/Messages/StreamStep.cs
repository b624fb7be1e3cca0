using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <param name="Reader">The number of the enumeration.</param>
/// <param name="Next">A task of an array that holds the next item, or nothing at the stream's end.</param>
internal sealed record StreamStep(int Reader, JsonNode? Next)
{
    public static StreamStep Read(JsonNode json) => new(json.Number("reader"), json["next"]);

    public JsonObject Write() => new() { ["reader"] = Reader, ["next"] = Next };
}
