using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>A service's type and, for a keyed service, the type and text of its key.</summary>
internal sealed record ServiceName(string Type, (string Type, string Text)? Key)
{
    public static ServiceName Read(JsonNode json) =>
        new(json.Text("type"), json["key"] is { } key ? (key.Text("type"), key.Text("text")) : null);

    public JsonObject Write()
    {
        var json = new JsonObject { ["type"] = Type };
        if (Key is { } key)
        {
            json["key"] = new JsonObject { ["type"] = key.Type, ["text"] = key.Text };
        }

        return json;
    }
}
