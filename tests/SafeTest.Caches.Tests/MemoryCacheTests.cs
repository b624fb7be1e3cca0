using System.Reflection;
using Microsoft.Extensions.Caching.Memory;

namespace SafeTest.Caches.Tests;

[TestClass]
public class MemoryCacheTests : SafePageTest
{
    private readonly string key = Guid.NewGuid().ToString("N");

    private IMemoryCache Cache => AppServices.GetRequiredService<IMemoryCache>();

    /// <summary>As a library sees them, which SafeTest has not woven.</summary>
    private IEnumerable<object> StoredKeys => (IEnumerable<object>)typeof(MemoryCache).InvokeMember(
        nameof(MemoryCache.Keys), BindingFlags.GetProperty, null, Cache, null, System.Globalization.CultureInfo.InvariantCulture);

    [TestMethod]
    public async Task A_tests_entries_are_dropped_at_its_end()
    {
        int CountStored() => StoredKeys.Count(stored => stored.ToString().Contains(key, StringComparison.Ordinal));

        await OtherTest.RunAsync(_ =>
        {
            Cache.Set(key, "text");
            Cache.Set((key, 1), "tuple");
            Assert.AreEqual(2, CountStored());
            return Task.CompletedTask;
        });

        Assert.AreEqual(0, CountStored());
    }

    [TestMethod]
    public void A_library_can_remove_a_tests_entries_by_the_start_of_their_keys()
    {
        Cache.Set(key + ":tea", "mine");

        StoredKeys.OfType<string>().Where(stored => stored.StartsWith(key, StringComparison.Ordinal)).ToList().ForEach(Cache.Remove);

        Assert.IsNull(Cache.Get(key + ":tea"));
    }

    [TestMethod]
    public async Task An_eviction_callback_gets_the_apps_key_and_runs_as_the_entrys_test()
    {
        Overrides.Stock.LevelAsync.Returns("mine");
        var evicted = new TaskCompletionSource<(object Key, Task<string> Level)>(TaskCreationOptions.RunContinuationsAsynchronously);
        Cache.GetOrCreate(key, entry => entry.RegisterPostEvictionCallback((gone, _, _, _) => evicted.SetResult((gone, Stock.LevelAsync()))).Key);
        Assert.AreEqual(key, Cache.Get(key));

        await this.OnQueueAsync(() => this.Shelf("memory").RemoveAsync(key));

        var (seenKey, level) = await evicted.Task;
        Assert.AreEqual(key, seenKey);
        Assert.AreEqual("mine", await level);
    }
}
