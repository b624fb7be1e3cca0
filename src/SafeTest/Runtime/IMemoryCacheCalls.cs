using System.ComponentModel;

namespace SafeTest.Runtime;

/// <summary>
/// The members of <c>MemoryCache</c>, which no subclass can override. Woven code calls these in their place, on a cache that has them.
/// Not for use in source code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IMemoryCacheCalls
{
    /// <summary>The number of entries that the caller can read.</summary>
    int Count { get; }

    /// <summary>The keys of the entries that the caller can read.</summary>
    IEnumerable<object> Keys { get; }

    /// <summary>Returns an <c>ICacheEntry</c>, a type that this assembly cannot name.</summary>
    object CreateEntry(object key);

    /// <summary>Reads an entry.</summary>
    bool TryGetValue(object key, out object? result);

    /// <summary>Reads an entry whose key is a string.</summary>
    bool TryGetValue(ReadOnlySpan<char> key, out object? value);

    /// <summary>Reads an entry of a type, whose key is a string.</summary>
    bool TryGetValue<TItem>(ReadOnlySpan<char> key, out TItem? value);

    /// <summary>Removes an entry.</summary>
    void Remove(object key);

    /// <summary>Removes all entries.</summary>
    void Clear();

    /// <summary>Removes a share of the entries.</summary>
    void Compact(double percentage);
}
