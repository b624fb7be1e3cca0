using System.Diagnostics;
using System.Text.RegularExpressions;
using SafeTest.Report.Format;

namespace SafeTest.Core.Evidence;

/// <summary>The last entries of one test's log, so that a page that logs in a loop cannot fill the memory.</summary>
internal sealed partial class LogTail(long started)
{
    private const int MostEntries = 5_000;
    private const int MostLength = 20_000;

    private readonly Queue<LogEntry> entries = new();
    private int count;

    [GeneratedRegex(@"\.\.\. \([0-9]+ characters\)\z", RegexOptions.RightToLeft)]
    private static partial Regex CutMark { get; }

    public static string Shorten(string text, int most)
    {
        if (text.Length <= most)
        {
            return text;
        }

        var length = char.IsHighSurrogate(text[most - 1]) ? most - 1 : most;
        return $"{text[..length]}... ({text.Length} characters)";
    }

    /// <summary>Where <see cref="Shorten"/> has cut a text, if it has.</summary>
    public static int? CutOf(string text) => CutMark.Match(text) is { Success: true } mark ? mark.Index : null;

    public void Add(string level, string source, string text)
    {
        lock (entries)
        {
            count++;
            var milliseconds = (long)Stopwatch.GetElapsedTime(started).TotalMilliseconds;
            entries.Enqueue(new LogEntry(milliseconds, level, Shorten(source, 200), Shorten(text, MostLength)));
            if (entries.Count > MostEntries)
            {
                entries.Dequeue();
            }
        }
    }

    public LogRecord Last(int most = MostEntries, int mostLength = int.MaxValue)
    {
        lock (entries)
        {
            var omitted = count - Math.Min(most, entries.Count);
            var last = entries.TakeLast(most).Select(entry => entry with { Text = Shorten(entry.Text, mostLength) });
            return new LogRecord(omitted, [.. last]);
        }
    }
}
