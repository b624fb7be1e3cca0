namespace SafeTest.Core.Settings;

/// <summary>Reads the settings that docs/settings.md lists. Each feature has a record that says what its own settings mean.</summary>
/// <param name="sources">Where settings come from. The first that has one wins.</param>
internal sealed class SettingsReader(IReadOnlyList<SettingSource> sources)
{
    public IReadOnlyList<SettingSource> Sources => sources;

    /// <summary>Build servers set CI to values of their own, such as their name, so no value is an error.</summary>
    public bool IsCI
    {
        get
        {
            var value = Text("CI") ?? Text("TF_BUILD") ?? Text("JENKINS_URL") ?? Text("TEAMCITY_VERSION");
            return value is not null && !Setting.IsOff(value);
        }
    }

    /// <summary>The values of one setting that has several names, the winner first.</summary>
    public IEnumerable<Setting> All(params string[] names) =>
        from source in sources
        from name in names
        let value = source.Read(name)
        where !string.IsNullOrWhiteSpace(value)
        select new Setting(name, value.Trim());

    public Setting? Find(params string[] names) => All(names).FirstOrDefault();

    public string? Text(string name) => Find(name)?.Value;

    public bool Switch(string name) => Find(name)?.AsSwitch() ?? false;

    public int? Count(string name) => Find(name)?.AsCount();

    public string? Choice(string name, params string[] known) => Find(name)?.AsChoice(known);
}
