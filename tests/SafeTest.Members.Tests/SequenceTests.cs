namespace MemberTests;

[TestClass]
public class SequenceTests : SafePageTest
{
    private readonly Feed feed = new();

    [TestMethod]
    public void An_iterator_is_recorded_when_called_and_runs_when_read()
    {
        Overrides.Feed.Range.With((original, count) => original(count).Reverse());
        var range = Feed.Range(3);
        Assert.HasCount(1, Overrides.Feed.Range.Calls);
        range.Is(2, 1, 0);
    }

    [TestMethod]
    public void An_iterator_throws_when_called()
    {
        Overrides.Feed.Range.Throws(new IOException());
        Assert.ThrowsExactly<IOException>(() => Feed.Range(1));
    }

    [TestMethod]
    public async Task An_async_stream_returns_plain_items()
    {
        Overrides.Feed.WatchAsync.Returns([7, 8]);
        (await feed.WatchAsync().ToListAsync()).Is(7, 8);
    }

    [TestMethod]
    public async Task An_async_stream_can_wrap_the_original()
    {
        Overrides.Feed.WatchAsync.With((original, cancellation) => original(cancellation).Select(item => item * 10));
        (await feed.WatchAsync().ToListAsync()).Is(10, 20);
    }

    [TestMethod]
    public async Task An_async_stream_throws_when_read()
    {
        Overrides.Feed.WatchAsync.Throws(new IOException());
        var stream = feed.WatchAsync();
        await Assert.ThrowsExactlyAsync<IOException>(async () => await stream.ToListAsync());
    }

    [TestMethod]
    public async Task A_pending_stream_waits_for_its_items_or_its_token()
    {
        using var source = new CancellationTokenSource();
        var watch = Overrides.Feed.WatchAsync.Pending();
        var (reading, cancelled) = (feed.WatchAsync().ToListAsync().AsTask(), feed.WatchAsync().ToListAsync(source.Token).AsTask());
        await source.CancelAsync();
        await Assert.ThrowsAsync<OperationCanceledException>(() => cancelled);
        Assert.IsFalse(reading.IsCompleted);
        watch.Resolve([5]);
        (await reading).Is(5);
    }
}
