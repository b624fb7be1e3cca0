namespace SafeTest.Configuration.Tests.Support;

internal static class Given
{
    /// <summary>Settings from these places alone, the first of which wins. Each is lines of <c>name=value</c>.</summary>
    public static Settings Settings(params string[] places) => new(_ => null)
    {
        Sources = [.. places.Select(lines => SettingSource.Of("a file", () => lines.Split('\n').Select(line => line.Split('=', 2)).Select(pair => KeyValuePair.Create(pair[0], pair[1]))))],
    };

    public static Settings File(byte[] content)
    {
        var file = Path.Combine(Repo.NewFolder(), "test.runsettings");
        System.IO.File.WriteAllBytes(file, content);
        return new(_ => null) { Sources = [SettingSource.Of("a file", () => RunSettingsFile.Load(file).Values)] };
    }
}
