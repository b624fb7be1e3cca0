using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using SafeTest.Reflection;

namespace SafeTest.Protocol;

/// <summary>An async stream stays where it is, and the other end asks for one item at a time.</summary>
internal sealed class LiveStreams(Peer peer)
{
    private interface IOpenStream
    {
        Task<object?[]> NextAsync();

        Task CloseAsync();
    }

    public JsonObject Write(object stream, Type item, string subject) => new() { ["stream"] = peer.Keep((stream, subject)), ["of"] = TypeNames.Full(item) };

    public object Read(int stream, Type item, string subject) => Generics.Call(this, nameof(ReadStream), item, stream, subject, CancellationToken.None);

    public JsonObject Next(JsonObject request)
    {
        var (stream, subject) = peer.Kept<(object, string)>(request.Number("stream"));
        var item = TypeHierarchy.FindGeneric(stream.GetType(), typeof(IAsyncEnumerable<>))!.GenericTypeArguments[0];
        var reader = (int?)request["reader"] ?? peer.Keep(Activator.CreateInstance(typeof(OpenStream<>).MakeGenericType(item), stream)!);
        return new() { ["reader"] = reader, ["next"] = peer.Write(peer.Kept<IOpenStream>(reader).NextAsync(), typeof(object), subject) };
    }

    public void Close(int reader)
    {
        peer.Watch("Disposing an async stream", peer.Kept<IOpenStream>(reader).CloseAsync());
        peer.Release(reader);
    }

    private async IAsyncEnumerable<T> ReadStream<T>(int stream, string subject, [EnumeratorCancellation] CancellationToken cancellation)
    {
        int? reader = null;
        try
        {
            while (true)
            {
                var answer = peer.Ask(Op.Request(Op.Next, ("stream", stream), ("reader", reader)))!;
                reader = answer.Number("reader");
                if (await ((Task<object?[]>)peer.Read(answer["next"], subject)!).WaitAsync(cancellation) is not [var item])
                {
                    yield break;
                }

                yield return (T)item!;
            }
        }
        finally
        {
            if (reader is not null)
            {
                peer.Tell(Op.Request(Op.Close, ("reader", reader)));
            }
        }
    }

    private sealed class OpenStream<T> : IOpenStream, IDisposable
    {
        private readonly CancellationTokenSource closing = new();
        private readonly IAsyncEnumerator<T> items;
        private Task moving = Task.CompletedTask;

        public OpenStream(IAsyncEnumerable<T> stream) => items = stream.GetAsyncEnumerator(closing.Token);

        /// <summary>The next item, or none at the end.</summary>
        public async Task<object?[]> NextAsync()
        {
            var moved = items.MoveNextAsync().AsTask();
            moving = moved;
            return await moved ? [items.Current] : [];
        }

        public async Task CloseAsync()
        {
            // An enumerator cannot be disposed in the middle of a step.
            await closing.CancelAsync();
            await moving.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await items.DisposeAsync();
            Dispose();
        }

        public void Dispose() => closing.Dispose();
    }
}
