using System.Net.WebSockets;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebSockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using SafeTest.AspNetCore.Linking;
using SafeTest.AspNetCore.Security;
using SafeTest.AspNetCore.Sockets;

namespace SafeTest.Remote.Tests;

/// <summary>What goes wrong in the link itself, or in work that no caller awaits, reaches the test with its cause.</summary>
[TestClass]
public class LinkErrorTests
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(30);

    [TestMethod]
    public Task A_message_that_the_test_cannot_read_is_not_blamed_on_a_stopped_app() =>
        FailsAsync("'<' is an invalid start of a value", socket => SendAsync(socket, "<html>"));

    [TestMethod]
    public Task The_reason_for_which_the_other_end_closes_the_link_is_in_the_failure() => FailsAsync(
        "status 1009: Too large for this proxy",
        socket => socket.CloseOutputAsync(WebSocketCloseStatus.MessageTooBig, "Too large for this proxy", CancellationToken.None));

    [TestMethod]
    public async Task An_app_that_cannot_read_a_message_says_why_as_it_closes_the_link()
    {
        using var socket = await ConnectAsync();

        await SendAsync(socket, "<html>");
        await ReceiveAsync(socket);

        Assert.AreEqual(WebSocketCloseStatus.InternalServerError, socket.CloseStatus);
        Assert.Contains("'<' is an invalid start of a value", socket.CloseStatusDescription);
    }

    [TestMethod]
    public async Task An_app_names_the_limit_that_a_message_is_over()
    {
        using var socket = await ConnectAsync();
        var part = new byte[1024 * 1024];

        for (var sent = 0; sent <= MessageSocket.MostBytes; sent += part.Length)
        {
            await socket.SendAsync(part, WebSocketMessageType.Text, endOfMessage: false, CancellationToken.None);
        }

        await ReceiveAsync(socket);
        Assert.AreEqual("The message is over the limit of 256 MB.", socket.CloseStatusDescription);
    }

    [TestMethod]
    public async Task An_app_says_why_it_takes_no_second_link_to_one_test()
    {
        var test = Guid.NewGuid().ToString("N");
        using var first = await ConnectAsync(test);
        await SendAsync(first, """{ "revision": 0, "asks": 1, "request": { "op": "reached" } }""");
        await ReceiveAsync(first);

        using var second = await ConnectAsync(test);
        await ReceiveAsync(second);

        Assert.AreEqual("The app has a link to this test already.", second.CloseStatusDescription);
    }

    [TestMethod]
    public async Task A_request_that_takes_no_answer_is_a_crash_when_it_fails()
    {
        using var socket = await ConnectAsync();

        await SendAsync(socket, """{ "revision": 0, "request": { "op": "close", "reader": 99 } }""");

        var message = await ReceiveAsync(socket);
        Assert.Contains("\"op\":\"crash\"", message);
        Assert.Contains(nameof(KeyNotFoundException), message);
    }

    [TestMethod]
    public Task A_stream_that_throws_as_it_is_closed_fails_its_test() => TestOf.SharedAsync(async test =>
    {
        var crash = test.ExpectCrash<BoundaryException>();
        Overrides.Members.CountAsync.With((_, _) => new BadlyClosed());

        await test.GetAsync("first");

        Assert.AreEqual("It cannot be closed.", (await crash.WaitAsync()).InnerException.Message);
    });

    [TestMethod]
    public Task An_exception_that_cannot_be_written_crosses_as_one_that_names_it() => TestOf.SharedAsync(async test =>
    {
        var crash = test.ExpectCrash<BoundaryException>();
        Overrides.Parcel.Next.Throws(new UnreadableException());

        await test.GetAsync("parcel").WaitAsync(Limit);

        Assert.MatchesRegex("UnreadableException.*It has no stack trace", (await crash.WaitAsync()).Message);
    });

    /// <summary>Runs a test against a server that accepts its link, and gives its first request a bad answer.</summary>
    private static async Task FailsAsync(string cause, Func<WebSocket, Task> answer)
    {
        var sockets = new WebSocketMiddleware(AcceptAsync, Options.Create(new WebSocketOptions()), NullLoggerFactory.Instance);
        await using var site = await StandIn.StartAsync(sockets.Invoke);

        var failure = await Assert.ThrowsAsync<SafeTestException>(() => TestOf.RunAsync(site.Urls.Single(), Deployed.Key, test => test.GetAsync("greeting")));

        Assert.Contains(cause, failure.Message);
        Assert.DoesNotContain("The app has stopped", failure.Message);

        async Task AcceptAsync(HttpContext context)
        {
            context.Response.Headers[Handshake.VersionHeader] = Handshake.Version;
            using var socket = await context.WebSockets.AcceptWebSocketAsync();
            await ReceiveAsync(socket);
            await answer(socket);
            await ReceiveAsync(socket);
        }
    }

    private static async Task<WebSocket> ConnectAsync(string test = null)
    {
        var socket = new ClientWebSocket();
        socket.Options.SetRequestHeader(Handshake.KeyHeader, new SharedKey(Deployed.Key).HeaderValue);
        socket.Options.SetRequestHeader(Handshake.TestHeader, test ?? Guid.NewGuid().ToString("N"));
        socket.Options.SetRequestHeader(Handshake.VersionHeader, Handshake.Version);
        socket.Options.SetRequestHeader(Handshake.TimeoutHeader, "60");
        await socket.ConnectAsync(new($"ws://127.0.0.1:{(await Deployed.Shared).Port}/{Handshake.Route}"), CancellationToken.None);
        return socket;
    }

    private static Task SendAsync(WebSocket socket, string text) =>
        socket.SendAsync(Encoding.UTF8.GetBytes(text), WebSocketMessageType.Text, endOfMessage: true, CancellationToken.None);

    private static async Task<string> ReceiveAsync(WebSocket socket)
    {
        using var limit = new CancellationTokenSource(Limit);
        var buffer = new byte[64 * 1024];
        var part = await socket.ReceiveAsync(buffer, limit.Token);
        return Encoding.UTF8.GetString(buffer, 0, part.Count);
    }

    private sealed class BadlyClosed : IAsyncEnumerable<int>, IAsyncEnumerator<int>
    {
        public int Current => 0;

        public IAsyncEnumerator<int> GetAsyncEnumerator(CancellationToken cancellationToken = default) => this;

        public ValueTask<bool> MoveNextAsync() => new(true);

        public ValueTask DisposeAsync() => ValueTask.FromException(new IOException("It cannot be closed."));
    }

    private sealed class UnreadableException : Exception
    {
        public override string StackTrace => throw new NotSupportedException("It has no stack trace.");
    }
}
