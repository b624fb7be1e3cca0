using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Messages;

/// <summary>Reads and writes the parts of a message by hand. The serializer would slow a WebAssembly app's start.</summary>
internal static class JsonFields
{
    public static string Text(this JsonNode node, string field) => (string)node[field]!;

    public static int Number(this JsonNode node, string field) => (int)node[field]!;

    /// <summary>A missing field counts as false.</summary>
    public static bool Flag(this JsonNode node, string field) => (bool?)node[field] == true;

    public static JsonArray List(this JsonNode node, string field) => (JsonArray)node[field]!;

    public static IReadOnlyList<string> Texts(this JsonNode node, string field) => [.. node.List(field).Select(item => (string)item!)];

    public static JsonArray ToJson(this IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonArray ToJson(this IEnumerable<string?> items) => items.Select(item => (JsonNode?)item).ToJson();
}
