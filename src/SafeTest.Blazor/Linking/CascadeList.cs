using System.Text.Json.Nodes;
using SafeTest.Blazor.Staging;
using SafeTest.Protocol;
using SafeTest.Protocol.Messages;
using SafeTest.Reflection;

namespace SafeTest.Blazor.Linking;

/// <summary>What a wrapper cascades, on its way from the server that rendered it to a browser.</summary>
internal static class CascadeList
{
    private const string Subject = "A cascading value of the wrapper";

    public static JsonArray Write(IEnumerable<Cascade> values, Peer link) => values.Select(each => Write(each, link)).ToJson();

    /// <summary>A value whose type this end lacks is left out, since no component here could ask for it.</summary>
    public static List<Cascade> Read(JsonNode values, Peer link) =>
    [
        .. from each in values.AsArray()
           let type = TypeNames.Find(each.Text("type"))
           where type is not null
           select new Cascade(type, (string?)each["name"], link.Read(each["value"], Subject)),
    ];

    private static JsonObject Write(Cascade cascade, Peer link) => new()
    {
        ["type"] = TypeNames.Full(cascade.Type),
        ["name"] = cascade.Name,
        ["value"] = link.Write(cascade.Value, cascade.Type, Subject),
    };
}
