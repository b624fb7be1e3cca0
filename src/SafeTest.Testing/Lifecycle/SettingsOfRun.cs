using System.Reflection;
using SafeTest.Core.Settings;

namespace SafeTest.Lifecycle;

/// <summary>The places that one run's settings come from, and the check of their names.</summary>
internal sealed class SettingsOfRun(Assembly tests, SafeTestOptions options)
{
    private volatile int checkedCount = -1;
    private int hasWarned;

    /// <param name="fromRunner">Reads a setting from the test runner's own configuration.</param>
    public SettingsReader ReaderFor(Func<string, string?> fromRunner) => new(
    [
        SettingSource.Environment,
        new("the test runner", fromRunner, () => []),
        SettingSource.Of("the run settings", () => RunSettings.Of(tests).Values),
        SettingSource.Of(nameof(SafeTestSetup), () => options.Settings),
    ]);

    /// <summary>Throws for a mistyped name. Names that have passed are checked again only once a hook has added one.</summary>
    public void CheckNames()
    {
        var count = options.Settings.Count;
        if (checkedCount != count)
        {
            SettingNames.ThrowIfMistyped(ReaderFor(_ => null));
            checkedCount = count;
        }
    }

    /// <summary>Gives the warnings to the first test that can pass them on.</summary>
    public void WarnOnce(Action<string>? warn)
    {
        if (warn is null || Interlocked.Exchange(ref hasWarned, 1) == 1)
        {
            return;
        }

        var warnings = SettingNames.Warnings(ReaderFor(_ => null)).Append(RunSettings.Of(tests).Warning).OfType<string>();
        foreach (var warning in warnings.ToList())
        {
            warn($"SafeTest: {warning}");
        }
    }
}
