using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.Primitives;

namespace SafeTest.AspNetCore.Caches.Memory;

/// <summary>A new entry that runs an action just before it is stored. Its key may differ from the key that it is stored under.</summary>
internal sealed class DeferredEntry(ICacheEntry inner, object key, Action beforeStoring) : ICacheEntry
{
    private bool hasValue;

    public object Key => key;

    public object? Value
    {
        get => inner.Value;
        set
        {
            inner.Value = value;
            hasValue = true;
        }
    }

    public DateTimeOffset? AbsoluteExpiration { get => inner.AbsoluteExpiration; set => inner.AbsoluteExpiration = value; }

    public TimeSpan? AbsoluteExpirationRelativeToNow
    {
        get => inner.AbsoluteExpirationRelativeToNow;
        set => inner.AbsoluteExpirationRelativeToNow = value;
    }

    public TimeSpan? SlidingExpiration { get => inner.SlidingExpiration; set => inner.SlidingExpiration = value; }

    public IList<IChangeToken> ExpirationTokens => inner.ExpirationTokens;

    public IList<PostEvictionCallbackRegistration> PostEvictionCallbacks => inner.PostEvictionCallbacks;

    public CacheItemPriority Priority { get => inner.Priority; set => inner.Priority = value; }

    public long? Size { get => inner.Size; set => inner.Size = value; }

    public void Dispose()
    {
        // An entry whose factory threw has no value, and is not stored.
        if (hasValue)
        {
            hasValue = false;
            beforeStoring();
        }

        inner.Dispose();
    }
}
