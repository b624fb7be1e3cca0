using System.Collections.Concurrent;
using System.Reflection;
using SafeTest.Browsers;
using SafeTest.Report.Format;
using SafeTest.Report.Storage;
using SafeTest.Sessions;

namespace SafeTest.Reporting;

/// <summary>One test assembly's part of the report. It begins when the first test ends and needs no end, since no runner leaves time for one.</summary>
internal sealed class RunReport
{
    private static readonly ConcurrentDictionary<(Assembly, string?), RunReport> All = new();

    private readonly Assembly tests;
    private readonly string? setting;
    private readonly Lazy<ReportFolder> folder;
    private readonly Lazy<RunWriter> writer;
    private readonly Lazy<bool> traceViewer;
    private int wasAnnounced;
    private int hasWarned;

    private RunReport(Assembly tests, string? setting)
    {
        (this.tests, this.setting) = (tests, setting);
        folder = new(() => new(Path.Combine(ProjectFolder(tests), setting ?? ReportFolder.Default)));
        writer = new(() => folder.Value.Begin(new(tests.GetName().Name!, LaunchAddress.Of(tests))));
        traceViewer = new(CopyTraceViewer);
    }

    public static RunReport Of(Assembly tests, Settings settings) => All.GetOrAdd((tests, settings.ArtifactsFolder), key => new(key.Item1, key.Item2));

    /// <summary>Adds a result. A folder that cannot be written changes no test's outcome.</summary>
    public void Add(FinishedTest test)
    {
        var ending = test.Verdict.Ending;
        try
        {
            new TestFiles(writer.Value, test).Write();
            if (test.Evidence.Recordings.Any(each => each.Kind == AttachmentKind.Trace) && !traceViewer.Value)
            {
                ending.Write($"SafeTest: The report has no trace viewer, since Playwright's is not at '{DriverFiles.TraceViewer}'.");
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException || !folder.IsValueCreated)
        {
            Complain(ending, exception);
            return;
        }

        if (test.Verdict.HasFailed)
        {
            ending.Write(Announcement.Line(folder.Value));
        }

        if (Interlocked.Exchange(ref wasAnnounced, 1) == 0)
        {
            Announcement.Make(folder.Value, tests, ending);
        }
    }

    private static string ProjectFolder(Assembly tests) =>
        tests.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(each => each.Key == "SafeTest.ProjectFolder" && Directory.Exists(each.Value))?.Value ?? Environment.CurrentDirectory;

    private void Complain(TestEnding ending, Exception exception)
    {
        var message = $"SafeTest cannot write its report and artifacts to '{(folder.IsValueCreated ? folder.Value.Root : setting)}': {exception.Message.TrimEnd('.')}. "
            + $"Set {ReportFolder.Setting} to a folder that it can write to.";
        ending.Write(message);
        if (Interlocked.Exchange(ref hasWarned, 1) == 0)
        {
            ending.Warn?.Invoke(message);
        }
    }

    // Into the run's own folder, since a viewer cannot read the traces of a newer Playwright.
    private bool CopyTraceViewer()
    {
        var source = DriverFiles.TraceViewer;
        var files = Directory.Exists(source) ? Directory.GetFiles(source, "*", SearchOption.AllDirectories) : [];
        foreach (var file in files)
        {
            File.Copy(file, writer.Value.Reserve($"trace-viewer/{Path.GetRelativePath(source, file).Replace('\\', '/')}"));
        }

        return files.Length > 0;
    }
}
