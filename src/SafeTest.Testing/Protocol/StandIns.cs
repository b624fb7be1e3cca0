using SafeTest.Reflection;

namespace SafeTest.Protocol;

/// <summary>Objects that take the place of a value which stayed in the app, and refuse any use.</summary>
internal static class StandIns
{
    /// <returns>The type's default where nothing can pose as it.</returns>
    public static object? For(Type type, Func<object> refuse) => type switch
    {
        { IsValueType: true } => Activator.CreateInstance(type),
        { IsInterface: true } => Forwarder.Create(type, (_, _) => refuse()),
        _ when type.IsSubclassOf(typeof(MulticastDelegate)) => Delegates.Create(type, _ => refuse()),
        _ when type == typeof(Stream) => new RefusingStream(refuse),
        _ => null,
    };

    private sealed class RefusingStream(Func<object> refuse) : Stream
    {
        public override bool CanRead => (bool)refuse();

        public override bool CanSeek => (bool)refuse();

        public override bool CanWrite => (bool)refuse();

        public override long Length => (long)refuse();

        public override long Position { get => (long)refuse(); set => refuse(); }

        public override void Flush() => refuse();

        public override int Read(byte[] buffer, int offset, int count) => (int)refuse();

        public override long Seek(long offset, SeekOrigin origin) => (long)refuse();

        public override void SetLength(long value) => refuse();

        public override void Write(byte[] buffer, int offset, int count) => refuse();
    }
}
