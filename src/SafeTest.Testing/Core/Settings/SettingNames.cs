namespace SafeTest.Core.Settings;

/// <summary>Finds names that look like settings but are none, and so would be passed over in silence.</summary>
internal static class SettingNames
{
    public const string Prefix = "SAFETEST_";

    private const int MostTypingErrors = 2;

    // Playwright passes over these too, so files that have them work there.
    private static readonly Dictionary<string, string> Retired = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Playwright.Retries"] = "Use the test framework's own retries, such as MSTest's [Retry].",
        ["Playwright.Headless"] = "Set Playwright.LaunchOptions.Headless.",
    };

    public static IReadOnlyList<string> Own { get; } =
    [
        "SAFETEST_ARTIFACTS",
        "SAFETEST_BROWSER_PATH",
        "SAFETEST_BROWSER_SERVER",
        "SAFETEST_BROWSER_SERVER_EXPOSE",
        "SAFETEST_BROWSER_SERVER_HEADERS",
        "SAFETEST_KEY",
        "SAFETEST_LINK_TIMEOUT",
        "SAFETEST_MAX_REMOTE_CALLS",
        "SAFETEST_MOUNT_MODE",
        "SAFETEST_OWN_CONTEXTS",
        "SAFETEST_REUSE_PAGE",
        "SAFETEST_SHARD",
        "SAFETEST_STRICT",
        "SAFETEST_TRACE",
        "SAFETEST_UPDATE_SNAPSHOTS",
        "SAFETEST_URL",
        "SAFETEST_VIDEO",
        "SAFETEST_VISIT_TIMEOUT",
        "SAFETEST_WAIT_TIMEOUT",
    ];

    public static void ThrowIfMistyped(SettingsReader reader)
    {
        var problems = reader.Sources.Where(source => !source.IsShared).SelectMany(Problems);
        var errors = problems.Where(problem => problem.IsError).Select(problem => problem.Message).ToList();
        if (errors.Count > 0)
        {
            throw new SafeTestException(string.Join(Environment.NewLine, errors));
        }
    }

    /// <summary>What is wrong with the names, but may not be meant for these tests.</summary>
    public static IEnumerable<string> Warnings(SettingsReader reader) =>
        reader.Sources.SelectMany(Problems).Where(problem => !problem.IsError).Select(problem => problem.Message);

    public static IEnumerable<(string Message, bool IsError)> Problems(SettingSource source)
    {
        foreach (var name in source.Names().Except([.. Own, .. PlaywrightSettings.Names], StringComparer.OrdinalIgnoreCase))
        {
            var unknown = $"{name}, in {source.Place}, is not a setting.";
            if (Retired.TryGetValue(name, out var advice))
            {
                yield return ($"{unknown} {advice}", false);
            }
            else if (name.StartsWith(PlaywrightSettings.Section + ".", StringComparison.OrdinalIgnoreCase))
            {
                yield return ($"{unknown} {Alternatives(name)}", !source.IsShared);
            }
            else if (Own.Where(own => Math.Abs(own.Length - name.Length) <= MostTypingErrors).FirstOrDefault(own => Distance(own, name.ToUpperInvariant()) <= MostTypingErrors) is { } meant)
            {
                yield return ($"{unknown} Did you mean {meant}? The settings are: {string.Join(", ", Own)}.", !source.IsShared);
            }
            else if (name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase))
            {
                // It may be one that the tests read themselves.
                yield return ($"{unknown} The settings are: {string.Join(", ", Own)}.", false);
            }
        }
    }

    /// <summary>The keys of the innermost group that the name has right.</summary>
    private static string Alternatives(string name)
    {
        var inside = PlaywrightSettings.Names.Where(known => known.StartsWith(name + ".", StringComparison.OrdinalIgnoreCase)).ToList();
        return inside.Count == 0
            ? Alternatives(name[..name.LastIndexOf('.')])
            : $"{inside[0][..name.Length]} has: {string.Join(", ", inside.Select(known => known[(name.Length + 1)..].Split('.')[0]).Distinct())}.";
    }

    /// <summary>How many letters have to be added, dropped or changed.</summary>
    private static int Distance(string known, string typed)
    {
        int[] above = [.. Enumerable.Range(0, typed.Length + 1)];
        foreach (var letter in known)
        {
            var row = new int[above.Length];
            row[0] = above[0] + 1;
            for (var at = 1; at < row.Length; at++)
            {
                row[at] = Math.Min(Math.Min(row[at - 1], above[at]) + 1, above[at - 1] + (letter == typed[at - 1] ? 0 : 1));
            }

            above = row;
        }

        return above[^1];
    }
}
