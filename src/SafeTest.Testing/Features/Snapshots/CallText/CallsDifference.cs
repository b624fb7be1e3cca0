namespace SafeTest.Features.Snapshots.CallText;

/// <summary>Shows, for a failure's message, the stretch in which two call snapshots differ.</summary>
internal static class CallsDifference
{
    private const int Context = 3;
    private const int MostLines = 30;

    public static string Of(CallsFile baseline, CallsFile seen)
    {
        var expected = baseline.Lines;
        var actual = seen.Lines;
        var start = SameCount(expected, actual);
        var end = SameCount(expected.Skip(start).Reverse(), actual.Skip(start).Reverse());
        var place = start < expected.Count ? $"From line {expected[start].Number} of" : "After the end of";
        return string.Join(Environment.NewLine,
        [
            $"{place} the baseline (- expected, + actual):",
            .. Marked(' ', actual.Take(start).TakeLast(Context)),
            .. Marked('-', expected.Skip(start).SkipLast(end)),
            .. Marked('+', actual.Skip(start).SkipLast(end)),
            .. Marked(' ', actual.TakeLast(end).Take(Context)),
        ]);
    }

    private static int SameCount(IEnumerable<CallsFile.Line> one, IEnumerable<CallsFile.Line> other) =>
        one.Zip(other).TakeWhile(pair => pair.First.Data == pair.Second.Data).Count();

    private static IEnumerable<string> Marked(char mark, IEnumerable<CallsFile.Line> lines)
    {
        var all = lines.Select(line => $"{mark} {line.Text}").ToList();
        return all.Count <= MostLines ? all : [.. all[..MostLines], $"{mark} ... and {all.Count - MostLines} more"];
    }
}
