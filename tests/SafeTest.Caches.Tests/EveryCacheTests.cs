namespace SafeTest.Caches.Tests;

[TestClass]
public class EveryCacheTests : SafePageTest
{
    private readonly string key = Guid.NewGuid().ToString("N");

    [TestMethod]
    [DynamicData(nameof(Kinds.All), typeof(Kinds))]
    public async Task An_entry_is_cached_for_its_test_and_for_no_other(string kind)
    {
        var level = Overrides.Stock.LevelAsync.Returns("mine");

        Assert.AreEqual("mine", await this.ReadAsync(kind, key));
        Assert.AreEqual("real", await Kinds.ReadAsOtherTestAsync(kind, key));
        Assert.AreEqual("mine", await this.ReadAsync(kind, key));
        Assert.HasCount(1, level.Calls);
    }

    [TestMethod]
    [DynamicData(nameof(Kinds.All), typeof(Kinds))]
    public async Task A_test_does_not_wait_for_the_factory_of_another(string kind)
    {
        var held = Overrides.Stock.LevelAsync.Pending();
        var reading = this.ReadAsync(kind, key);
        await Expect(Overrides.Stock.LevelAsync).Within(TimeSpan.FromMinutes(1)).ToHaveBeenCalledAsync();

        Assert.AreEqual("real", await Kinds.ReadAsOtherTestAsync(kind, key));
        held.Resolve("mine");
        Assert.AreEqual("mine", await reading);
    }

    [TestMethod]
    [DynamicData(nameof(Kinds.All), typeof(Kinds))]
    public async Task What_was_cached_for_somebody_outside_the_tests_does_not_hide_an_override(string kind)
    {
        using var http = new HttpClient { BaseAddress = AppUrl };
        await this.OnQueueAsync(() => http.ReadAsync(kind, key));
        Overrides.Stock.LevelAsync.Returns("mine");

        Assert.AreEqual("mine", await this.ReadAsync(kind, key));
    }

    [TestMethod]
    [DynamicData(nameof(Kinds.OfData), typeof(Kinds))]
    public async Task An_entry_from_start_up_is_read_until_the_test_removes_it_and_stays_for_other_tests(string kind)
    {
        var (shelf, start) = (this.Shelf(kind), $"{kind}:start");
        Func<Task>[] removals =
        [
            () => shelf.RemoveAsync(start),
            shelf.RemoveByTagAsync is null ? null : () => shelf.RemoveByTagAsync(start),
            shelf.ClearAsync,
        ];
        foreach (var remove in removals.Where(removal => removal is not null))
        {
            await OtherTest.RunAsync(async _ =>
            {
                var level = Overrides.Stock.LevelAsync.Returns("first");
                Assert.AreEqual("from start-up", await shelf.GetAsync(start));

                await remove();
                Assert.AreEqual("first", await shelf.GetAsync(start));

                await remove();
                level.Returns("second");
                Assert.AreEqual("second", await shelf.GetAsync(start));
            });
        }

        Assert.AreEqual("from start-up", await shelf.GetAsync(start));
    }

    [TestMethod]
    [DynamicData(nameof(Kinds.OfData), typeof(Kinds))]
    public async Task A_change_by_a_hosted_service_reaches_an_entry_that_the_test_has_made(string kind)
    {
        var shelf = this.Shelf(kind);
        Overrides.Stock.LevelAsync.Returns("fresh");

        await shelf.SetAsync(key, "stale");
        await this.OnQueueAsync(() => shelf.RemoveAsync(key));
        Assert.AreEqual("fresh", await shelf.GetAsync(key));

        await this.OnQueueAsync(() => shelf.SetAsync(key, "done"));
        Assert.AreEqual("done", await shelf.GetAsync(key));

        await this.OnQueueAsync(() => shelf.RemoveAsync(key));
        Assert.AreEqual("fresh", await shelf.GetAsync(key));
    }

    [TestMethod]
    [DataRow("far")]
    [DataRow("hybrid-far")]
    [DataRow("fusion-far")]
    public async Task A_test_writes_nothing_to_a_store_in_another_process(string kind)
    {
        bool IsStored() => FarCache.Entries.Keys.Any(stored => stored.EndsWith(key, StringComparison.Ordinal));

        await this.Shelf(kind).SetAsync(key, "mine");
        Assert.IsFalse(IsStored());

        await this.OnQueueAsync(() => this.Shelf(kind).SetAsync(key, "the app's"));
        Assert.IsTrue(IsStored());
    }

    [TestMethod]
    public async Task Evicting_output_by_its_tag_evicts_only_the_tests_own()
    {
        var store = AppServices.GetRequiredService<Microsoft.AspNetCore.OutputCaching.IOutputCacheStore>();
        var level = Overrides.Stock.LevelAsync.Returns("first");
        await this.ReadAsync("output", key);
        level.Returns("second");

        await OtherTest.RunAsync(_ => store.EvictByTagAsync("levels", default).AsTask());
        Assert.AreEqual("first", await this.ReadAsync("output", key));

        await store.EvictByTagAsync("levels", default);
        Assert.AreEqual("second", await this.ReadAsync("output", key));
    }
}
