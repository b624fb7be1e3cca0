using SafeTest.Browsers.Launching;
using SafeTest.Core.Settings;

namespace SafeTest.Configuration.Tests.Support;

internal static class Given
{
    /// <summary>Settings from these places alone, the first of which wins. Each is lines of <c>name=value</c>.</summary>
    public static SettingsReader Settings(params string[] places) => new([.. places.Select(lines => SettingSource.Of("a file", () => Parse(lines)))]);

    public static SettingsReader File(byte[] content)
    {
        var file = Path.Combine(Repo.NewFolder(), "test.runsettings");
        System.IO.File.WriteAllBytes(file, content);
        return new([SettingSource.Of("a file", () => RunSettingsFile.Load(file).Values)]);
    }

    public static BrowserChoice Browser(this SettingsReader settings) => new BrowserSettings(settings).Choice;

    private static IEnumerable<KeyValuePair<string, string>> Parse(string lines) =>
        lines.Split('\n').Select(line => line.Split('=', 2)).Select(pair => KeyValuePair.Create(pair[0], pair[1]));
}
