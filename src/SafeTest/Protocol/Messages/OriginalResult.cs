using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>What the real member has done.</summary>
/// <param name="Id">The number by which the test can return a result that has stayed in the app.</param>
/// <param name="Result">The result.</param>
/// <param name="Arguments">The arguments after the call.</param>
internal sealed record OriginalResult(int Id, JsonNode? Result, JsonArray Arguments)
{
    public static OriginalResult Read(JsonNode json) => new(json.Number("index"), json["result"], json.List("arguments"));

    public JsonObject Write() => new() { ["index"] = Id, ["result"] = Result, ["arguments"] = Arguments };
}
