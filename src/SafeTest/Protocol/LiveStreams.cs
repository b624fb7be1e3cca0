using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using SafeTest.Protocol.Messages;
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

    public JsonObject Write(object stream, Type item, string subject) =>
        new() { ["stream"] = peer.Register((stream, subject)), ["of"] = TypeNames.Full(item) };

    public object Read(int stream, Type item, string subject) =>
        Generics.Call(this, nameof(ReadStream), item, stream, subject, CancellationToken.None);

    public StreamStep Next(FromEither.Next request)
    {
        var (stream, subject) = peer.GetRegistered<(object, string)>(request.Stream);
        var reader = request.Reader ?? peer.Register(Open(stream));
        var next = peer.GetRegistered<IOpenStream>(reader).NextAsync();
        return new StreamStep(reader, peer.Write(next, typeof(object), subject));
    }

    public void Close(int reader)
    {
        peer.Watch("Disposing an async stream", peer.GetRegistered<IOpenStream>(reader).CloseAsync());
        peer.Unregister(reader);
    }

    private static object Open(object stream)
    {
        var item = TypeHierarchy.FindGeneric(stream.GetType(), typeof(IAsyncEnumerable<>))!.GenericTypeArguments[0];
        return Activator.CreateInstance(typeof(OpenStream<>).MakeGenericType(item), stream)!;
    }

    private async IAsyncEnumerable<T> ReadStream<T>(int stream, string subject, [EnumeratorCancellation] CancellationToken cancellation)
    {
        int? reader = null;
        try
        {
            while (true)
            {
                var step = peer.Ask(new FromEither.Next(stream, reader));
                reader = step.Reader;
                var next = (Task<object?[]>)peer.Read(step.Next, subject)!;
                if (await next.WaitAsync(cancellation) is not [var item])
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
                peer.Tell(new FromEither.Close(reader.Value));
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
