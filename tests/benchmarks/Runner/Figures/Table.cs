namespace Benchmarks;

internal static class Table
{
    /// <summary>Prints Markdown that also reads well in a terminal.</summary>
    public static void Print(string title, string[] header, IEnumerable<string[]> rows)
    {
        string[][] all = [header, [.. header.Select(_ => "---")], .. rows];
        var widths = header.Select((_, column) => all.Max(row => row[column].Length)).ToArray();
        Console.WriteLine($"\n{title}\n");
        foreach (var row in all)
        {
            Console.WriteLine($"| {string.Join(" | ", row.Zip(widths, (cell, width) => cell.PadRight(width)))} |");
        }
    }
}
