using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Caches.Layers;

/// <summary>Tells who is using a cache at the moment.</summary>
internal static class CacheCallers
{
    private static readonly AsyncLocal<bool> IsOutsideUser = new();

    public static CacheCaller Current => TestScope.Current switch
    {
        { SharesCaches: true } => CacheCaller.SharingTest,
        not null => CacheCaller.Test,
        null when IsOutsideUser.Value => CacheCaller.OutsideUser,
        null => CacheCaller.App,
    };

    /// <summary>The current test, if it has cache entries of its own.</summary>
    public static TestScope? IsolatedTest => TestScope.Current is { SharesCaches: false } test ? test : null;

    /// <summary>The mark holds for the rest of the calling async method, and for all work that it starts.</summary>
    public static void MarkOutsideUser() => IsOutsideUser.Value = true;
}
