namespace SafeTest.Analyzers.Marking;

internal static class Spelling
{
    private const int MostSuggestions = 3;

    /// <summary>The names with the smallest edit distance, if they are close enough to have been meant.</summary>
    public static List<string> Nearest(string typed, IEnumerable<string> names)
    {
        var limit = Math.Max(1, typed.Length / 4);
        var nearest = names.GroupBy(name => EditDistance(Normalize(typed), Normalize(name)))
            .Where(sameDistance => sameDistance.Key <= limit)
            .OrderBy(sameDistance => sameDistance.Key)
            .FirstOrDefault();
        if (nearest is null)
        {
            return [];
        }

        return nearest.OrderBy(name => Math.Abs(name.Length - typed.Length))
            .ThenBy(name => name, StringComparer.Ordinal)
            .Take(MostSuggestions)
            .ToList();
    }

    private static string Normalize(string name)
    {
        var stem = name.EndsWith("Async", StringComparison.Ordinal) ? name.Substring(0, name.Length - "Async".Length) : name;
        return stem.ToUpperInvariant();
    }

    /// <summary>One edit adds, drops or changes a letter, or swaps two neighbours.</summary>
    private static int EditDistance(string from, string to)
    {
        var cost = new int[from.Length + 1, to.Length + 1];
        for (var i = 0; i <= from.Length; i++)
        {
            for (var j = 0; j <= to.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var addOrDrop = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                var keepOrChange = cost[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(addOrDrop, keepOrChange);
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[from.Length, to.Length];
    }
}
