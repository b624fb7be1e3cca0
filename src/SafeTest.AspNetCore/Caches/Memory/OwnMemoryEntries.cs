using System.Collections.Concurrent;
using Microsoft.Extensions.Caching.Memory;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Caches.Memory;

/// <summary>
/// One test's entries in a memory cache. They are in the app's own cache, under keys that name the test,
/// so that its size limit and clock apply, and code that SafeTest has not woven can still clear them.
/// </summary>
internal sealed class OwnMemoryEntries(IMemoryCache store, TestScope test) : IMemoryCache
{
    // The mark follows the key, so that code which removes keys by prefix still finds them.
    private const string Mark = "\u001fSafeTest:";

    private readonly string suffix = Mark + Guid.NewGuid().ToString("N");
    private readonly ConcurrentDictionary<object, bool> written = new();
    private volatile bool isDropped;

    public IEnumerable<object> WrittenKeys => written.Keys;

    public static OwnMemoryEntries Create(IMemoryCache shared, TestScope test)
    {
        if (test.HasEnded)
        {
            // Nothing would remove these from the app's cache.
            return new OwnMemoryEntries(new MemoryCache(new MemoryCacheOptions()), test);
        }

        var entries = new OwnMemoryEntries(shared, test);
        test.OnEnd(entries.Dispose);
        return entries;
    }

    public static bool IsStoredKey(object key) => key is StoredKey || (key is string text && text.Contains(Mark, StringComparison.Ordinal));

    public object StoredKeyOf(object key) => key switch
    {
        StoredKey stored when stored.Suffix == suffix => key,
        string text => text.EndsWith(suffix, StringComparison.Ordinal) ? text : text + suffix,
        _ => new StoredKey(key, suffix),
    };

    public bool TryGetValue(object key, out object? value) => store.TryGetValue(StoredKeyOf(key), out value);

    public ICacheEntry CreateEntry(object key)
    {
        var entry = store.CreateEntry(StoredKeyOf(key));
        return new DeferredEntry(entry, key, () =>
        {
            written[key] = true;
            var callbacks = entry.PostEvictionCallbacks;
            for (var i = 0; i < callbacks.Count; i++)
            {
                callbacks[i] = AsTest(callbacks[i], key);
            }
        });
    }

    public void Remove(object key) => store.Remove(StoredKeyOf(key));

    public void Clear()
    {
        foreach (var key in WrittenKeys)
        {
            Remove(key);
        }
    }

    public void Dispose()
    {
        isDropped = true;
        try
        {
            Clear();
        }
        catch (ObjectDisposedException)
        {
            // The app has disposed its cache, and the entries have gone with it.
        }
    }

    /// <summary>
    /// Makes an eviction callback run as this test, since any caller can cause an eviction.
    /// No callback runs when the test's entries are dropped, just as none runs when an app stops.
    /// </summary>
    private PostEvictionCallbackRegistration AsTest(PostEvictionCallbackRegistration callback, object key) => new()
    {
        State = callback.State,
        EvictionCallback = (_, value, reason, state) =>
        {
            if (!isDropped)
            {
                using var entered = TestScope.Enter(test);
                callback.EvictionCallback?.Invoke(key, value, reason, state);
            }
        },
    };

    private sealed record StoredKey(object Key, string Suffix)
    {
        public override string ToString() => Key + Suffix;
    }
}
