namespace SafeTest.Apps;

/// <summary>Refuses what needs control of an app that the test does not control.</summary>
internal static class AppControl
{
    /// <param name="app">The app.</param>
    /// <param name="need">What needs control, as the subject of a sentence.</param>
    public static void RequireControl(this IAppUnderTest app, string need)
    {
        if (!app.IsControlled)
        {
            throw Missing(app.Running.Url, need);
        }
    }

    public static SafeTestException Missing(Uri app, string need) => new(
        $"{need} needs control of the app at {app}, and SAFETEST_KEY is not set. "
        + "Build that app with SafeTest on and give it and the tests the same SAFETEST_KEY, "
        + "or unset SAFETEST_URL to have the tests start the app.");
}
