using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Caches.Layers;

/// <summary>Who uses a cache, which decides who can read what is written.</summary>
internal enum CacheCaller
{
    /// <summary>A test. Its changes are its own.</summary>
    Test,

    /// <summary>Start-up, a hosted service, or a request that is no GET and belongs to no test. Its changes reach every test, as they would reach every user.</summary>
    App,

    /// <summary>A role's sign-in, or a test with <c>ShareCaches</c>. Tests read its entries where they have none of their own.</summary>
    SharingTest,

    /// <summary>Somebody who browses the app outside a test. Tests do not read these entries, which would take the place of their overrides.</summary>
    Bystander,
}

internal static class CacheCallers
{
    private static readonly AsyncLocal<bool> InBystandersRequest = new();

    public static CacheCaller Current => TestScope.Current switch
    {
        { SharesCaches: true } => CacheCaller.SharingTest,
        not null => CacheCaller.Test,
        null => InBystandersRequest.Value ? CacheCaller.Bystander : CacheCaller.App,
    };

    /// <summary>The current test, if it has cache entries of its own.</summary>
    public static TestScope? IsolatedTest => TestScope.Current is { SharesCaches: false } test ? test : null;

    /// <summary>Holds for the rest of the calling async method, and for all that it starts.</summary>
    public static void BecomeBystander() => InBystandersRequest.Value = true;
}
