using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>What a server says of itself.</summary>
/// <param name="Name">The name of its assembly.</param>
/// <param name="Shapes">A hash of each assembly that the test has asked about, or null for one that the app lacks.</param>
/// <param name="Modes">The mount modes that it supports.</param>
internal sealed record AppDescription(string Name, IReadOnlyList<string?> Shapes, IReadOnlyList<int> Modes)
{
    public static AppDescription Read(JsonNode json) =>
        new(json.Text("app"), json.Texts("shapes"), [.. json.List("modes").Select(mode => (int)mode!)]);

    public JsonObject Write() => new()
    {
        ["app"] = Name,
        ["shapes"] = Shapes.ToJson(),
        ["modes"] = Modes.Select(mode => (JsonNode)mode).ToJson(),
    };
}
