namespace SafeTest.Core.Settings;

/// <summary>One place that settings come from.</summary>
/// <param name="Place">What messages call it.</param>
/// <param name="Read">Gives the value of a name.</param>
/// <param name="Names">Lists the names that it has, as far as it can.</param>
internal sealed record SettingSource(string Place, Func<string, string?> Read, Func<IEnumerable<string>> Names)
{
    public static SettingSource Environment { get; } = new("the environment", Variable, Variables) { IsShared = true };

    /// <summary>Whether it also holds what was never meant for these tests.</summary>
    public bool IsShared { get; init; }

    /// <summary>Names are matched in any letter case and without the space around them. The last of equals wins.</summary>
    public static SettingSource Of(string place, Func<IEnumerable<KeyValuePair<string, string?>>> values) => new(
        place,
        name => values().LastOrDefault(each => IsSame(each.Key, name)).Value,
        () => values().Where(each => !string.IsNullOrWhiteSpace(each.Value)).Select(each => each.Key.Trim()));

    private static bool IsSame(string typed, string name) => typed.AsSpan().Trim().Equals(name, StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string> Variables() => System.Environment.GetEnvironmentVariables().Keys.Cast<string>().Order(StringComparer.Ordinal);

    // A variable such as "browser" or "ci" may well be another program's, so only names that are clearly ours count in any case.
    private static string? Variable(string name) => System.Environment.GetEnvironmentVariable(name)
        ?? ((name.StartsWith(SettingNames.Prefix, StringComparison.Ordinal) || name == "HEADED") && Variables().FirstOrDefault(each => IsSame(each, name)) is { } typed
            ? System.Environment.GetEnvironmentVariable(typed)
            : null);
}
