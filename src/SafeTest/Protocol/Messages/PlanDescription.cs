using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>What a test's next page is to show.</summary>
/// <param name="Stage">The number by which the app's requests name this plan, since the test may have gone on to another.</param>
/// <param name="Mount">The mount, if there is one.</param>
/// <param name="HasWrapper">Whether the test wraps the app.</param>
internal sealed record PlanDescription(int Stage, MountDescription? Mount, bool HasWrapper)
{
    public static PlanDescription Read(JsonNode json) =>
        new(json.Number("stage"), json["mount"] is { } mount ? MountDescription.Read(mount) : null, json.Flag("hasWrapper"));

    public JsonObject Write() => new() { ["stage"] = Stage, ["mount"] = Mount?.Write(), ["hasWrapper"] = HasWrapper };
}
