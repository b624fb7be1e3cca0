using Microsoft.Playwright;

namespace SafeTest;

/// <summary>What <c>BeforeNavigate</c> gets.</summary>
public sealed class SafeTestNavigation
{
    internal SafeTestNavigation(SafeTestInfo test, SafeTestApp app, IPage page, Uri url)
    {
        Test = test;
        App = app;
        Page = page;
        Url = url;
    }

    /// <summary>The test that navigates.</summary>
    public SafeTestInfo Test { get; }

    /// <summary>The running app.</summary>
    public SafeTestApp App { get; }

    /// <summary>The test's page, which is still where it was.</summary>
    public IPage Page { get; }

    /// <summary>Where the page is about to go.</summary>
    public Uri Url { get; }
}
