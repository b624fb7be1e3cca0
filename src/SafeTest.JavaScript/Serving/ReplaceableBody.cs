using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.FileProviders;

namespace SafeTest.JavaScript.Serving;

/// <summary>A response body that drops what the app writes, if its status and headers show that a file is to take its place.</summary>
internal sealed class ReplaceableBody(Stream body, Lazy<IFileInfo?> replacement) : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    private Stream Target => replacement.Value is null ? body : Null;

    /// <summary>Has the app answer a request.</summary>
    /// <param name="context">The request.</param>
    /// <param name="app">The app's middleware.</param>
    /// <param name="choose">Called once, before the response starts. Gives the file to send, or null to keep the app's answer.</param>
    /// <returns>The chosen file, which the caller has yet to send.</returns>
    public static async Task<IFileInfo?> RunAsync(HttpContext context, RequestDelegate app, Func<IFileInfo?> choose)
    {
        var replacement = new Lazy<IFileInfo?>(() => context.Response.HasStarted ? null : choose());
        var own = context.Features.GetRequiredFeature<IHttpResponseBodyFeature>();
        var watched = new StreamResponseBodyFeature(new ReplaceableBody(own.Stream, replacement), own);
        context.Features.Set<IHttpResponseBodyFeature>(watched);
        try
        {
            await app(context).ConfigureAwait(false);
            await watched.Writer.CompleteAsync().ConfigureAwait(false);
        }
        finally
        {
            context.Features.Set(own);
        }

        return replacement.Value;
    }

    public override void Flush() => Target.Flush();

    public override Task FlushAsync(CancellationToken cancellationToken) => Target.FlushAsync(cancellationToken);

    public override void Write(byte[] buffer, int offset, int count) => Target.Write(buffer, offset, count);

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        Target.WriteAsync(buffer, offset, count, cancellationToken);

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        Target.WriteAsync(buffer, cancellationToken);

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
