namespace SafeTest.Browsers;

/// <summary>Every setting that decides which browser is launched, and how.</summary>
internal sealed record BrowserChoice(string Name, string? Path, bool Headed, bool MayDownload)
{
    public static BrowserChoice From(Settings settings) => new(settings.BrowserName, settings.BrowserPath, settings.Headed, !settings.SkipBrowserDownload);
}
