using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Values;

/// <summary>The codec between two .NET processes. <see cref="ValueWriter"/> describes its form.</summary>
internal sealed class DotNetCodec(Peer peer) : IValueCodec
{
    public JsonNode? Write(object? value, Type declared, string subject) =>
        new ValueWriter(peer, subject) { ListsSequences = true }.WriteRoot(value, declared);

    public object? Read(JsonNode? node, Type declared, string subject) => new ValueReader(peer, subject).Read(node, typeof(object));

    public string? WhyWithheld(JsonNode? node, string subject) => AppValues.WhyWithheld(node, subject);

    public string Snapshot(object value)
    {
        try
        {
            // Live values are left out, since writing one would register it with the link.
            var writer = new ValueWriter(peer, "") { Special = part => LiveValues.IsLive(part) ? [] : null };
            return Wire.Write(writer.WriteRoot(value, typeof(object))!);
        }
        catch (BoundaryException)
        {
            return "cannot cross";
        }
    }

    public JsonNode WriteException(Exception exception) => Exceptions.Write(exception, peer);

    public Exception ReadException(JsonNode node) => Exceptions.Read(node, peer);
}
