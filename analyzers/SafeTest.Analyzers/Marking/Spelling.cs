namespace SafeTest.Analyzers.Marking;

internal static class Spelling
{
    private const int MostSuggestions = 3;

    /// <summary>The names that are fewest slips of the keyboard away, if they are close enough to have been meant.</summary>
    public static List<string> Nearest(string typed, IEnumerable<string> names) =>
    [
        .. names.GroupBy(name => Slips(WithoutAsync(typed).ToUpperInvariant(), WithoutAsync(name).ToUpperInvariant()))
            .Where(equallyNear => equallyNear.Key <= Math.Max(1, typed.Length / 4))
            .OrderBy(equallyNear => equallyNear.Key)
            .Take(1)
            .SelectMany(equallyNear => equallyNear.OrderBy(name => Math.Abs(name.Length - typed.Length)).ThenBy(name => name, StringComparer.Ordinal))
            .Take(MostSuggestions),
    ];

    private static string WithoutAsync(string name) => name.EndsWith("Async", StringComparison.Ordinal) ? name.Substring(0, name.Length - "Async".Length) : name;

    /// <summary>A slip is a letter added, dropped or changed, or two neighbours swapped.</summary>
    private static int Slips(string from, string to)
    {
        var cost = new int[from.Length + 1, to.Length + 1];
        for (var i = 0; i <= from.Length; i++)
        {
            for (var j = 0; j <= to.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[from.Length, to.Length];
    }
}
