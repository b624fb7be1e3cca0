using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>What a WebAssembly app has to know before its first line runs.</summary>
/// <param name="Plan">What it is to show.</param>
/// <param name="Replaceable">The types of the services that tests replace.</param>
/// <param name="IsReused">Whether its page is loading to be reused.</param>
internal sealed record Welcome(PlanDescription Plan, IReadOnlyList<string> Replaceable, bool IsReused)
{
    public static Welcome Read(JsonNode json) => new(PlanDescription.Read(json), json.Texts("replaceable"), json.Flag("isKept"));

    public JsonObject Write()
    {
        var json = Plan.Write();
        json["replaceable"] = Replaceable.ToJson();
        json["isKept"] = IsReused;
        return json;
    }
}
