using System.Text.Json;

namespace SafeTest.JavaScript.Linking;

/// <summary>Finds source lines in one source map, of the format that ECMA-426 defines.</summary>
internal sealed class SourceMap(IReadOnlyList<string> files, string mappings)
{
    private const string Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private const int BitsPerDigit = 5;
    private const int MoreDigits = 1 << BitsPerDigit;

    private readonly List<List<Segment>> lines = Decode(mappings);

    public static SourceMap Read(string path)
    {
        using var json = JsonDocument.Parse(File.ReadAllBytes(path));
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;

        // The id of a module that a plugin has made may hold a NUL, which no path can.
        var names = json.RootElement.GetProperty("sources").EnumerateArray().Select(name => name.GetString()?.Replace("\0", "") ?? "");
        return new([.. names.Select(name => Path.GetFullPath(name, folder))], json.RootElement.GetProperty("mappings").GetString()!);
    }

    /// <summary>Lines and columns count from 1.</summary>
    public (string File, int Line)? Find(int line, int column)
    {
        var segments = lines.ElementAtOrDefault(line - 1) ?? [];
        var segment = segments.FindLast(each => each.Column < column) ?? segments.FirstOrDefault();
        return segment is not null && files.ElementAtOrDefault(segment.File) is { } file ? (file, segment.Line + 1) : null;
    }

    // Each number is the difference from the same number of the segment before. Only the column starts anew in each line.
    private static List<List<Segment>> Decode(string mappings)
    {
        var lines = new List<List<Segment>>();
        var file = 0;
        var sourceLine = 0;
        foreach (var line in mappings.Split(';'))
        {
            var column = 0;
            lines.Add([]);
            foreach (var numbers in line.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(Numbers))
            {
                column += numbers[0];
                if (numbers is [_, var fileStep, var lineStep, ..])
                {
                    file += fileStep;
                    sourceLine += lineStep;
                    lines[^1].Add(new(column, file, sourceLine));
                }
            }
        }

        return lines;
    }

    private static List<int> Numbers(string segment)
    {
        var numbers = new List<int>();
        var bits = 0;
        var shift = 0;
        foreach (var digit in segment.Select(letter => Digits.IndexOf(letter, StringComparison.Ordinal)))
        {
            bits |= (digit % MoreDigits) << shift;
            shift += BitsPerDigit;
            if (digit < MoreDigits)
            {
                var isNegative = (bits & 1) == 1;
                numbers.Add(isNegative ? -(bits >> 1) : bits >> 1);
                bits = 0;
                shift = 0;
            }
        }

        return numbers;
    }

    private sealed record Segment(int Column, int File, int Line);
}
