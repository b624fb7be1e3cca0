namespace SafeTest;

internal sealed partial class Settings
{
    /// <summary>Where browsers reach the app, with its path base and a closing slash.</summary>
    public Uri? Url => Text("SAFETEST_URL") is { } url ? new(url.TrimEnd('/') + "/") : null;
}
