using System.ComponentModel;

namespace SafeTest.Runtime;

/// <summary>What woven code calls after <c>new MemoryCache(...)</c>. Not for use in source code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class NewMemoryCaches
{
    /// <summary>Set once a server app has its hooks. This assembly cannot name <c>MemoryCache</c>.</summary>
    internal static Func<object, object>? Wrapper { get; set; }

    /// <summary>Returns the cache that the app is to use.</summary>
    public static object Wrap(object cache) => Wrapper?.Invoke(cache) ?? cache;
}
