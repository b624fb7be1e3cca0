namespace SafeTest.AspNetCore.Caches.Layers;

/// <summary>Who uses a cache, which decides who can read what is written.</summary>
internal enum CacheCaller
{
    /// <summary>A test. No other caller sees its changes.</summary>
    Test,

    /// <summary>
    /// Start-up, a hosted service, or a request other than a GET that belongs to no test.
    /// Its changes reach every test, as they would reach every user.
    /// </summary>
    App,

    /// <summary>A role's sign-in, or a test with <c>ShareCaches</c>. Tests read its entries where they have none of their own.</summary>
    SharingTest,

    /// <summary>
    /// A person who browses the app outside a test. Tests do not read this caller's entries, which would hide their overrides.
    /// </summary>
    OutsideUser,
}
