using System.Reflection;
using SafeTest.Browsers.Contexts;
using SafeTest.Core.Evidence;
using SafeTest.Core.Settings;
using SafeTest.Setup;

namespace SafeTest;

/// <summary>Reads the settings that docs/settings.md lists: from the environment, else from the test runner and its .runsettings, else from the tests' set-up class.</summary>
internal sealed partial class Settings(Func<string, string?> fromRunner, Assembly? tests = null)
{
    /// <summary>What the tests' <see cref="SafeTestSetup"/> has set.</summary>
    public SafeTestOptions Options => tests is null ? new() : TestRun.Of(tests).Options;

    public int MostRemoteCalls => Count("SAFETEST_MAX_REMOTE_CALLS") ?? 20_000;

    /// <summary>Build servers set CI to values of their own, such as their name, so none is an error.</summary>
    public bool IsCI => (Text("CI") ?? Text("TF_BUILD") ?? Text("JENKINS_URL") ?? Text("TEAMCITY_VERSION")) is { } value && !Setting.IsOff(value);

    public bool OwnsContexts => Switch("SAFETEST_OWN_CONTEXTS");

    public bool IsStrict => Switch("SAFETEST_STRICT");

    public string? ArtifactsFolder => Text("SAFETEST_ARTIFACTS")?.Trim('"');

    public RecordingMode Trace => Recording("SAFETEST_TRACE") ?? (IsCI ? RecordingMode.OnFailure : RecordingMode.Never);

    public RecordingMode Video => Recording("SAFETEST_VIDEO") ?? RecordingMode.Never;

    /// <summary>Where settings come from. The first that has one wins.</summary>
    public IReadOnlyList<SettingSource> Sources
    {
        get => field ??=
        [
            SettingSource.Environment,
            new("the test runner", fromRunner, () => []),
            SettingSource.Of("the run settings", () => RunSettings.Of(tests).Values),
            SettingSource.Of(nameof(SafeTestSetup), () => Options.Settings),
        ];
        init;
    }

    /// <summary>The values of one setting that has several names, the winner first.</summary>
    private IEnumerable<Setting> All(params string[] names) =>
        from source in Sources
        from name in names
        let value = source.Read(name)
        where !string.IsNullOrWhiteSpace(value)
        select new Setting(name, value.Trim());

    private Setting? Find(params string[] names) => All(names).FirstOrDefault();

    private string? Text(string name) => Find(name)?.Value;

    private bool Switch(string name) => Find(name)?.AsSwitch() ?? false;

    private int? Count(string name) => Find(name)?.AsCount();

    private string? Choice(string name, params string[] known) => Find(name)?.AsChoice(known);

    private RecordingMode? Recording(string name) => Choice(name, ["on", "off", "retain-on-failure", .. Setting.SwitchWords.Except(["on", "off"])]) switch
    {
        null => null,
        "retain-on-failure" => RecordingMode.OnFailure,
        var word => Setting.IsOff(word) ? RecordingMode.Never : RecordingMode.Always,
    };
}
