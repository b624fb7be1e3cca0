namespace SafeTest.Report.Tests.Support;

/// <summary>Makes reports of results that no test had to run for.</summary>
internal static class Sample
{
    public const string AppUrl = "http://localhost:5180/";

    public static TestRecord Test(string name, Status status = Status.Passed, long durationMs = 10) =>
        new() { Id = $"Shop.Tests.{name}", Class = "Shop.Tests", Name = name, Status = status, DurationMs = durationMs, DeepLink = "_safetest/open?test=" + Uri.EscapeDataString(name) };

    public static TestRecord Failure(string name, string message) => Test(name, Status.Failed) with { Errors = [new(message, "at Shop.Cart.Add()")] };

    public static ReportFolder Report(params IEnumerable<TestRecord> tests) => new ReportFolder(Repo.NewFolder()).With("Shop", tests);

    public static ReportFolder Shard(string shard, params IEnumerable<TestRecord> tests) => new ReportFolder(Repo.NewFolder()).WithShard(shard, tests);

    public static TestRecord At(this TestRecord test, int minute) => test with { StartedAt = DateTimeOffset.UnixEpoch.AddMinutes(minute) };

    public static ReportFolder WithShard(this ReportFolder folder, string shard, params IEnumerable<TestRecord> tests) =>
        folder.With(new RunInfo("Shop", AppUrl) { Shard = Format.Shard.Parse(shard) }, tests);

    public static ReportFolder With(this ReportFolder folder, string project, params IEnumerable<TestRecord> tests) => folder.With(new RunInfo(project, AppUrl), tests);

    private static ReportFolder With(this ReportFolder folder, RunInfo info, IEnumerable<TestRecord> tests)
    {
        using var run = folder.Begin(info);
        foreach (var test in tests)
        {
            run.Add(run.NewTest(test.Name), test);
        }

        return folder;
    }

    /// <summary>A failure with every part that the page can show, and the same text in each.</summary>
    public static TestRecord Everything(string text) => Test(text, Status.Failed) with
    {
        Class = text,
        Errors = [new(text, text, new(text, 2, 1, [text, text]))],
        Notes = [text],
        Overrides = [new(text, 3, [text])],
        Console = new(4, [new(1, "warning", text, text), new(1, text, text, text)]),
        ServerLog = new(0, [new(2, "error", text, text)]),
        Comparisons = [new(text, "expected.svg", "actual.svg", "diff.svg"), new(text, null, "actual.svg", null)],
        Attachments = [new(AttachmentKind.Screenshot, "actual.svg"), new(AttachmentKind.Trace, "trace.zip"), new(AttachmentKind.Log, text)],
    };

    /// <summary>Adds the images that <see cref="Everything"/> names: red is expected, and blue is actual.</summary>
    public static ReportFolder WithImages(this ReportFolder folder)
    {
        foreach (var (name, colour) in new[] { ("expected", "red"), ("actual", "blue"), ("diff", "yellow") })
        {
            File.WriteAllText(Path.Combine(folder.ReadRuns()[0].Folder, name + ".svg"), $"<svg xmlns='http://www.w3.org/2000/svg' width='400' height='100'><rect width='400' height='100' fill='{colour}'/></svg>");
        }

        return folder;
    }
}
