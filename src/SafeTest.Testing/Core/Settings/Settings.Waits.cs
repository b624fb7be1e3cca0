using System.Globalization;
using SafeTest.Core.Waits;

namespace SafeTest;

internal sealed partial class Settings
{
    /// <summary>The value for <see cref="WaitLimit.Length"/>.</summary>
    public TimeSpan WaitTimeout => Find(WaitLimit.SettingName) switch
    {
        null => WaitLimit.Default,
        var setting when int.TryParse(setting.Bare, NumberStyles.None, CultureInfo.InvariantCulture, out var seconds) => TimeSpan.FromSeconds(seconds),
        var setting => throw setting.Wrong("a whole number of seconds, or 0 for no limit"),
    };
}
