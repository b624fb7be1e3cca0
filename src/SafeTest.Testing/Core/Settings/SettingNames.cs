namespace SafeTest.Core.Settings;

/// <summary>Finds names that look like settings but are not, and so would be silently ignored.</summary>
internal static class SettingNames
{
    public const string Prefix = "SAFETEST_";

    private const int MostTypingErrors = 2;

    // These are only warnings: Playwright ignores them too, so a file that has them works there.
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

    /// <summary>The problems that do not fail the run, since the name may not be meant for these tests.</summary>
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
            else if (Own.FirstOrDefault(own => IsTypoOf(own, name)) is { } meant)
            {
                yield return ($"{unknown} Did you mean {meant}? The settings are: {string.Join(", ", Own)}.", !source.IsShared);
            }
            else if (name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase))
            {
                // Only a warning, since the tests may read this name themselves.
                yield return ($"{unknown} The settings are: {string.Join(", ", Own)}.", false);
            }
        }
    }

    /// <summary>Lists the keys of the innermost group that the name spells correctly.</summary>
    private static string Alternatives(string name)
    {
        var inside = PlaywrightSettings.Names.Where(known => known.StartsWith(name + ".", StringComparison.OrdinalIgnoreCase)).ToList();
        if (inside.Count == 0)
        {
            return Alternatives(name[..name.LastIndexOf('.')]);
        }

        var group = inside[0][..name.Length];
        var keys = inside.Select(known => known[(name.Length + 1)..].Split('.')[0]).Distinct();
        return $"{group} has: {string.Join(", ", keys)}.";
    }

    private static bool IsTypoOf(string known, string typed)
    {
        var hasSimilarLength = Math.Abs(known.Length - typed.Length) <= MostTypingErrors;
        return hasSimilarLength && Distance(known, typed.ToUpperInvariant()) <= MostTypingErrors;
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
                var byAddingOrDropping = Math.Min(row[at - 1], above[at]) + 1;
                var byChanging = above[at - 1] + (letter == typed[at - 1] ? 0 : 1);
                row[at] = Math.Min(byAddingOrDropping, byChanging);
            }

            above = row;
        }

        return above[^1];
    }
}
