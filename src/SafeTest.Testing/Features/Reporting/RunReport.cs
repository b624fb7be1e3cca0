using System.Collections.Concurrent;
using System.Diagnostics;
using System.Reflection;
using SafeTest.Browsers.Driver;
using SafeTest.Features.SignIn;
using SafeTest.Report.Format;
using SafeTest.Report.Storage;
using SafeTest.Sessions;

namespace SafeTest.Features.Reporting;

/// <summary>One test assembly's part of the report. It begins when the first test ends or is skipped, and needs no end, since no runner leaves time for one.</summary>
internal sealed class RunReport
{
    private static readonly ConcurrentDictionary<(Assembly, string?, Shard?), RunReport> All = new();

    private readonly Assembly tests;
    private readonly string? setting;
    private readonly Lazy<ReportFolder> folder;
    private readonly Retried<RunWriter> writer;
    private readonly Retried<bool> traceViewer;
    private int wasAnnounced;
    private int hasWarned;

    private RunReport(Assembly tests, string? setting, Shard? shard, Settings settings)
    {
        (this.tests, this.setting) = (tests, setting);
        folder = new(() => new(Path.Combine(ProjectFolder(tests), setting ?? ReportFolder.Default)));
        var address = LaunchAddress.Deployed(settings);
        writer = new(() => folder.Value.Begin(new(tests.GetName().Name!, address ?? LaunchAddress.Of(tests)) { Shard = shard }));
        traceViewer = new(CopyTraceViewer);
    }

    public static RunReport Of(Assembly tests, Settings settings) => All.GetOrAdd((tests, settings.ArtifactsFolder, settings.ShardIfValid), key => new(key.Item1, key.Item2, key.Item3, settings));

    /// <summary>Adds a failure that no running test has: that of a test that never began, or of a step that many tests share.</summary>
    /// <param name="test">The test or step.</param>
    /// <param name="errors">Why it failed.</param>
    /// <param name="write">Writes a line to its output.</param>
    /// <param name="settings">The run's settings, where a test has read them.</param>
    public static void AddFailure(TestDescription test, IEnumerable<Exception> errors, Action<string> write, Settings? settings = null)
    {
        settings ??= new(_ => null, test.Class.Assembly);
        var record = FinishedTest.RecordOf(test, Status.Failed) with { StartedAt = DateTimeOffset.UtcNow, Errors = [.. errors.Select(ErrorText.Describe)] };
        try
        {
            var report = Of(test.Class.Assembly, settings);
            report.writer.Value.Add(report.writer.Value.NewTest(test.Method), record.Without(Credentials.SharedBy(settings)));
            write(Announcement.Line(report.folder.Value));
            Announcement.Make(report.folder.Value, report.tests, new() { HasFailed = true, Write = write });
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException or SafeTestException)
        {
            // The runner has the failure, and must not lose it to this one.
        }
    }

    /// <summary>Records that the run took place, so that a shard with no test of its own is not taken for a missing one.</summary>
    public void Begin()
    {
        try
        {
            _ = writer.Value;
        }
        catch (Exception exception) when (IsFolderFault(exception))
        {
            // A test that has a result to write will tell.
        }
    }

    /// <summary>Adds a result. A folder that cannot be written fails a test only if that loses a recording which it was to keep.</summary>
    [StackTraceHidden]
    public ReportEntry? Add(FinishedTest test)
    {
        var ending = test.Verdict.Ending;
        ReportEntry entry;
        try
        {
            entry = new TestFiles(writer.Value, test).Write();
            if (test.Evidence.Recordings.Any(each => each.Kind == AttachmentKind.Trace) && !traceViewer.Value)
            {
                ending.Write($"SafeTest: The report has no trace viewer, since Playwright's is not at '{DriverFiles.TraceViewer}'.");
            }
        }
        catch (Exception exception) when (IsFolderFault(exception))
        {
            Complain(test, exception);
            return null;
        }

        if (test.Verdict.HasFailed)
        {
            ending.Write(Announcement.Line(folder.Value));
        }

        if (ending.Announce is not null && Interlocked.Exchange(ref wasAnnounced, 1) == 0)
        {
            Announcement.Make(folder.Value, tests, ending);
        }

        return entry;
    }

    private static string ProjectFolder(Assembly tests) =>
        tests.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(each => each.Key == "SafeTest.ProjectFolder" && Directory.Exists(each.Value))?.Value ?? Environment.CurrentDirectory;

    private bool IsFolderFault(Exception exception) => exception is IOException or UnauthorizedAccessException || !folder.IsValueCreated;

    [StackTraceHidden]
    private void Complain(FinishedTest test, Exception exception)
    {
        var ending = test.Verdict.Ending;
        var message = $"SafeTest cannot write its report and artifacts to '{(folder.IsValueCreated ? folder.Value.Root : setting)}': {exception.Message.TrimEnd('.')}. "
            + $"Set {ReportFolder.Setting} to a folder that it can write to.";
        if (Interlocked.Exchange(ref hasWarned, 1) == 0)
        {
            ending.Warn?.Invoke(message);
        }

        // One that was saved has been moved. A test that has passed has no recordings but those that it was asked to keep.
        var lost = string.Join(", ", test.Evidence.Recordings.Where(each => File.Exists(each.File)).Select(each => each.Name));
        message = lost == "" ? message : $"This test has lost its {lost}. {message}";
        if (lost != "" && test.Verdict.Status == Status.Passed)
        {
            throw new SafeTestException(message);
        }

        ending.Write(message);
    }

    // Into the run's own folder, since a viewer cannot read the traces of a newer Playwright.
    private bool CopyTraceViewer()
    {
        var source = DriverFiles.TraceViewer;
        var files = Directory.Exists(source) ? Directory.GetFiles(source, "*", SearchOption.AllDirectories) : [];
        foreach (var file in files)
        {
            File.Copy(file, writer.Value.Reserve($"{ReportPaths.TraceViewer}/{Path.GetRelativePath(source, file).Replace('\\', '/')}"), overwrite: true);
        }

        return files.Length > 0;
    }

    /// <summary>Made once, like a lazy value. A failure is not kept, since a file that was busy for one test may be free for the next.</summary>
    private sealed class Retried<T>(Func<T> make)
    {
        private T? value;
        private bool isMade;
        private object? gate;

        public T Value => LazyInitializer.EnsureInitialized(ref value, ref isMade, ref gate, make)!;
    }
}
