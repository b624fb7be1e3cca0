namespace SafeTest.Core.Settings;

/// <summary>One place that settings come from.</summary>
/// <param name="Place">What messages call it.</param>
/// <param name="Read">Gives the value of a name.</param>
/// <param name="Names">Lists the names that it has, as far as it can.</param>
internal sealed record SettingSource(string Place, Func<string, string?> Read, Func<IEnumerable<string>> Names)
{
    public static SettingSource Environment { get; } = new("the environment", Variable, Variables) { IsShared = true };

    /// <summary>Whether the source also holds values that are meant for other programs.</summary>
    public bool IsShared { get; init; }

    /// <summary>Names match in any letter case, without the space around them. If a name is repeated, its last value wins.</summary>
    public static SettingSource Of(string place, Func<IEnumerable<KeyValuePair<string, string?>>> values) => new(
        place,
        name => values().LastOrDefault(each => IsSame(each.Key, name)).Value,
        () => values().Where(each => !string.IsNullOrWhiteSpace(each.Value)).Select(each => each.Key.Trim()));

    private static bool IsSame(string typed, string name) => typed.AsSpan().Trim().Equals(name, StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string> Variables() =>
        System.Environment.GetEnvironmentVariables().Keys.Cast<string>().Order(StringComparer.Ordinal);

    private static string? Variable(string name)
    {
        if (System.Environment.GetEnvironmentVariable(name) is { } value)
        {
            return value;
        }

        // A variable such as "browser" or "ci" may be another program's, so only names that are clearly ours match in any letter case.
        var isOurs = name.StartsWith(SettingNames.Prefix, StringComparison.Ordinal) || name == "HEADED";
        if (!isOurs)
        {
            return null;
        }

        var typed = Variables().FirstOrDefault(each => IsSame(each, name));
        return typed is null ? null : System.Environment.GetEnvironmentVariable(typed);
    }
}
