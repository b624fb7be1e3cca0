using System.Text.Json.Nodes;

namespace SafeTest.Protocol.Values;

/// <summary>The codec between two .NET processes. <see cref="ValueWriter"/> describes its form.</summary>
internal sealed class DotNetCodec(Peer peer) : IValueCodec
{
    public JsonNode? Write(object? value, Type declared, string subject) =>
        new ValueWriter(peer, subject) { ListsSequences = true }.WriteRoot(value, declared);

    public object? Read(JsonNode? node, string subject) => new ValueReader(peer, subject).Read(node, typeof(object));

    public JsonNode WriteException(Exception exception) => Exceptions.Write(exception, peer);

    public Exception ReadException(JsonNode node) => Exceptions.Read(node, peer);
}
