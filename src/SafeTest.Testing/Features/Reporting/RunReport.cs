using System.Diagnostics;
using System.Reflection;
using SafeTest.Browsers.Driver;
using SafeTest.Report.Format;
using SafeTest.Report.Storage;

namespace SafeTest.Features.Reporting;

/// <summary>
/// One test assembly's part of the report. It begins when the first test ends or is skipped.
/// It needs no end, since no runner leaves time for one.
/// </summary>
internal sealed class RunReport
{
    private readonly Assembly tests;
    private readonly ReportSettings settings;
    private readonly Lazy<ReportFolder> folder;
    private readonly Retried<RunWriter> writer;
    private readonly Retried<bool> traceViewer;
    private int wasAnnounced;
    private int hasWarned;

    /// <param name="tests">The tests' assembly.</param>
    /// <param name="settings">The folder and the shard.</param>
    /// <param name="deployedUrl">The app's address, if it runs elsewhere.</param>
    public RunReport(Assembly tests, ReportSettings settings, string? deployedUrl)
    {
        this.tests = tests;
        this.settings = settings;
        folder = new(() => new(Path.Combine(ProjectFolder(tests), settings.Folder ?? ReportFolder.Default)));
        writer = new(() => BeginWriting(deployedUrl));
        traceViewer = new(CopyTraceViewer);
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
            // The first test that has a result to write reports the fault.
        }
    }

    /// <summary>Adds a result. A folder that cannot be written fails a test only if the test loses a recording by that.</summary>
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

    /// <summary>Adds a failure that has no files.</summary>
    public void AddFailure(string name, TestRecord record, Action<string> write)
    {
        writer.Value.Add(writer.Value.NewTest(name), record);
        write(Announcement.Line(folder.Value));
        Announcement.Make(folder.Value, tests, new() { HasFailed = true, Write = write });
    }

    private static string ProjectFolder(Assembly tests)
    {
        var recorded = tests.GetCustomAttributes<AssemblyMetadataAttribute>().Where(each => each.Key == "SafeTest.ProjectFolder");
        return recorded.Select(each => each.Value).FirstOrDefault(Directory.Exists) ?? Environment.CurrentDirectory;
    }

    private RunWriter BeginWriting(string? deployedUrl) =>
        folder.Value.Begin(new(tests.GetName().Name!, deployedUrl ?? LaunchAddress.Of(tests)) { Shard = settings.Shard });

    private bool IsFolderFault(Exception exception) => exception is IOException or UnauthorizedAccessException || !folder.IsValueCreated;

    [StackTraceHidden]
    private void Complain(FinishedTest test, Exception exception)
    {
        var ending = test.Verdict.Ending;
        var place = folder.IsValueCreated ? folder.Value.Root : settings.Folder;
        var message = $"SafeTest cannot write its report and artifacts to '{place}': {exception.Message.TrimEnd('.')}. "
            + $"Set {ReportFolder.Setting} to a folder that it can write to.";
        if (Interlocked.Exchange(ref hasWarned, 1) == 0)
        {
            ending.Warn?.Invoke(message);
        }

        // A recording that was saved has been moved. A test that has passed has only the recordings that it was asked to keep.
        var lost = test.Evidence.Recordings.Where(each => File.Exists(each.File)).Select(each => each.Name).ToList();
        if (lost.Count > 0)
        {
            message = $"This test has lost its {string.Join(", ", lost)}. {message}";
            if (test.Verdict.Status == Status.Passed)
            {
                throw new SafeTestException(message);
            }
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
            var path = Path.GetRelativePath(source, file).Replace('\\', '/');
            File.Copy(file, writer.Value.Reserve($"{ReportPaths.TraceViewer}/{path}"), overwrite: true);
        }

        return files.Length > 0;
    }

    /// <summary>A lazy value that does not remember a failure, since a file that was busy for one test may be free for the next.</summary>
    private sealed class Retried<T>(Func<T> make)
    {
        private T? value;
        private bool isMade;
        private object? gate;

        public T Value => LazyInitializer.EnsureInitialized(ref value, ref isMade, ref gate, make)!;
    }
}
