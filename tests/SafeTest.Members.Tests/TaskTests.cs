namespace MemberTests;

[TestClass]
public class TaskTests : SafePageTest
{
    private readonly Feed feed = new();

    [TestMethod]
    public async Task Returns_takes_the_result_of_any_kind_of_task()
    {
        Overrides.Feed.FetchAsync.Returns("fake");
        Overrides.Feed.CountAsync.Returns(9);
        Overrides.Feed.SaveAsync.Returns();
        Overrides.Feed.FlushAsync.Returns();
        await feed.SaveAsync("");
        await feed.FlushAsync();
        Assert.AreEqual(("fake", 9), (await feed.FetchAsync(1), await feed.CountAsync()));
    }

    [TestMethod]
    public void Throws_faults_the_task_and_not_the_call()
    {
        var failure = new IOException();
        Overrides.Feed.FetchAsync.Throws(failure);
        Overrides.Feed.CountAsync.Throws(failure);
        Overrides.Feed.SaveAsync.Throws(failure);
        Overrides.Feed.FlushAsync.Throws(failure);
        Task[] calls = [feed.FetchAsync(1), feed.CountAsync().AsTask(), feed.SaveAsync(""), feed.FlushAsync().AsTask()];
        calls.Select(call => call.Exception?.InnerException).Distinct().Is(failure);
    }

    [TestMethod]
    public async Task An_async_lambda_may_call_the_original_later_and_twice()
    {
        Overrides.Feed.FetchAsync.With(async (original, page, cancellation) => await original(page, cancellation) + await original(page + 1, cancellation));
        Overrides.Feed.CountAsync.With(async original => await original() + 1);
        Assert.AreEqual(("page 1page 2", 4), (await feed.FetchAsync(1), await feed.CountAsync()));
        Assert.HasCount(1, Overrides.Feed.FetchAsync.Calls);
    }

    [TestMethod]
    public async Task Pending_holds_calls_until_resolved()
    {
        var fetch = Overrides.Feed.FetchAsync.Pending();
        var flush = Overrides.Feed.FlushAsync.Pending();
        var (fetching, flushing) = (feed.FetchAsync(1), feed.FlushAsync().AsTask());
        Assert.IsFalse(fetching.IsCompleted || flushing.IsCompleted);
        fetch.Resolve("late");
        flush.Resolve();
        await flushing;
        Assert.AreEqual(("late", "late"), (await fetching, await feed.FetchAsync(2)));
    }

    [TestMethod]
    public async Task Reject_faults_the_held_call()
    {
        var count = Overrides.Feed.CountAsync.Pending();
        var counting = feed.CountAsync().AsTask();
        count.Reject(new IOException());
        await Assert.ThrowsExactlyAsync<IOException>(() => counting);
        Assert.Contains("answered already", Assert.ThrowsExactly<SafeTestException>(() => count.Resolve(1)).Message);
    }

    [TestMethod]
    public async Task A_token_cancels_only_its_own_held_call()
    {
        using var source = new CancellationTokenSource();
        var fetch = Overrides.Feed.FetchAsync.Pending();
        var (cancelled, kept) = (feed.FetchAsync(1, source.Token), feed.FetchAsync(2));
        await source.CancelAsync();
        Assert.AreEqual(source.Token, (await Assert.ThrowsAsync<OperationCanceledException>(() => cancelled)).CancellationToken);
        fetch.Resolve("kept");
        Assert.AreEqual("kept", await kept);
        await Expect(Overrides.Feed.FetchAsync).ToHaveBeenCalledWithAsync(1);
    }
}
