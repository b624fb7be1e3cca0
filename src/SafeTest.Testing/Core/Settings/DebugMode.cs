namespace SafeTest.Core.Settings;

/// <summary>Playwright's <c>PWDEBUG</c>, which only the environment can set.</summary>
internal static class DebugMode
{
    /// <summary>Whether Playwright shows its inspector and lifts its time limits.</summary>
    public static bool IsOn => ForDriver is not (null or "0" or "console");

    /// <summary>The value, spelled for Playwright's driver, which takes anything but <c>0</c> and <c>false</c> as on.</summary>
    public static string? ForDriver
    {
        get
        {
            var mode = Environment.GetEnvironmentVariable("PWDEBUG")?.Trim().ToLowerInvariant();
            if (string.IsNullOrEmpty(mode))
            {
                return null;
            }

            return Setting.IsOff(mode) ? "0" : mode;
        }
    }
}
