namespace Benchmarks;

/// <summary>Times rebuilds after an edit, with the compiler's server warm. The apps take turns.</summary>
internal static class BuildPart
{
    public static async Task RunAsync(Options options, Targets targets)
    {
        using var scratch = new Scratch();
        TimedApp App(int members, bool hasSafeTest) => new(scratch[$"{members}-{hasSafeTest}"], members, hasSafeTest);
        var (plain, marked, largePlain, largeMarked) = (App(200, false), App(200, true), App(2000, false), App(2000, true));
        TimedApp[] apps = [plain, marked, largePlain, largeMarked];
        foreach (var app in apps)
        {
            await app.CreateAsync();
        }

        for (var round = 0; round <= (options.Count ?? 7); round++)
        {
            foreach (var app in round % 2 == 0 ? apps : apps.Reverse())
            {
                await app.RebuildAsync(isWarmUp: round == 0);
            }
        }

        Table.Print("A warm rebuild", ["App", "Median, ms", "Range, ms", "Of which weaving, ms"],
            apps.Select(app => new[] { app.Label, $"{app.Builds.Median:N0}", app.Builds.Range, $"{app.Weaves.Median:N0}" }));

        var (added, largeAdded) = (Added(plain, marked), Added(largePlain, largeMarked));
        targets.Add("Warm rebuild, 200 marked members", "at most 10% added", $"{added / plain.Builds.Median * 100:N1}%, {added:N0} ms", added <= 0.1 * plain.Builds.Median);
        targets.Add("Warm rebuild, 2,000 marked members", "at most 10 times what 200 add", $"{largeAdded / added:N1} times, {largeAdded:N0} ms", added > 0 ? largeAdded <= 10 * added : null);
    }

    // Of neighbours in time, which have had the same machine.
    private static double Added(TimedApp plain, TimedApp marked)
    {
        Samples differences = [.. marked.Builds.Zip(plain.Builds, (with, without) => with - without)];
        return differences.Median;
    }
}
