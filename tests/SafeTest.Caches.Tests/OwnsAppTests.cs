namespace SafeTest.Caches.Tests;

[TestClass]
[OwnsApp]
public class OwnsAppTests : SafePageTest
{
    [TestMethod]
    public async Task A_queue_worker_has_the_tests_overrides_and_cache_entries()
    {
        Overrides.Stock.LevelAsync.Returns("mine");
        await this.Shelf("memory").SetAsync("order", "tea");
        var queue = AppServices.GetRequiredService<QueueWorker>();

        Assert.AreEqual("mine", await this.ReadAsync("queue", "any"));
        Assert.AreEqual("tea", await queue.RunAsync(() => this.Shelf("memory").GetAsync("order")));
    }

    [TestMethod]
    public async Task A_worker_that_an_ended_test_has_started_has_the_tests_overrides()
    {
        using var queue = new QueueWorker();
        await OtherTest.RunAsync(_ => queue.StartAsync(default));
        Overrides.Stock.LevelAsync.Returns("mine");

        Assert.AreEqual("mine", await queue.RunAsync(Stock.LevelAsync));
    }

    /// <summary>The row that comes second needs the worker that the first has ended.</summary>
    [TestMethod]
    [DataRow("first")]
    [DataRow("second")]
    public async Task An_override_that_ends_a_worker_is_a_crash_and_later_tests_have_the_worker_again(string word)
    {
        var level = Overrides.Stock.LevelAsync.Returns(word);
        Assert.AreEqual(word, await this.ReadAsync("queue", "any"));

        var crash = ExpectCrash<TimeoutException>();
        level.Throws(new TimeoutException(word));
        _ = AppServices.GetRequiredService<QueueWorker>().RunAsync(Stock.LevelAsync);

        Assert.AreEqual(word, (await crash.WaitAsync()).Message);
    }
}
