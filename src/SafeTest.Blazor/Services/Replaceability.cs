namespace SafeTest.Blazor.Services;

/// <summary>Whether a test can replace a service in one container, or why not.</summary>
internal enum Replaceability
{
    Possible,

    /// <summary>The container was built without knowing that a test replaces the type.</summary>
    Unlisted,

    Unregistered,

    Singleton,

    /// <summary>The container has the service from a registration that SafeTest cannot intercept.</summary>
    OutOfReach,
}
