namespace SafeTest.Core.Settings;

/// <summary>Playwright's <c>PWDEBUG</c>, which only the environment can set.</summary>
internal static class DebugMode
{
    /// <summary>Whether Playwright shows its inspector and lifts its time limits.</summary>
    public static bool IsOn => ForDriver is not (null or "0" or "console");

    /// <summary>The value as Playwright's driver needs it spelled. The driver takes anything but <c>0</c> and <c>false</c> for on.</summary>
    public static string? ForDriver => Environment.GetEnvironmentVariable("PWDEBUG")?.Trim().ToLowerInvariant() switch
    {
        null or "" => null,
        var mode => Setting.IsOff(mode) ? "0" : mode,
    };
}
