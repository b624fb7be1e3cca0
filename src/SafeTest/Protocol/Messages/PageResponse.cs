using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>The test's response to a page's post, with what the server has to know of the mount.</summary>
/// <param name="Text">The response, or null if the page's link is closed.</param>
/// <param name="HasStaticShell">Whether the mount's router and layout are to stay static.</param>
/// <param name="MountEvents">What has happened to the mount.</param>
internal sealed record PageResponse(string? Text, bool HasStaticShell, int MountEvents)
{
    public static PageResponse Read(JsonNode json) => new((string?)json["text"], json.Flag("hasStaticShell"), json.Number("mountEvents"));

    public JsonObject Write() => new() { ["text"] = Text, ["hasStaticShell"] = HasStaticShell, ["mountEvents"] = MountEvents };
}
