using System.Globalization;
using System.Text;
using SafeTest.Core.Evidence;
using SafeTest.Features.SignIn;
using SafeTest.Features.Snapshots;
using SafeTest.Report.Format;
using SafeTest.Report.Storage;

namespace SafeTest.Features.Reporting;

/// <summary>Puts one test's artifacts and result into the run's folder, and attaches the artifacts to the runner's result.</summary>
internal sealed class TestFiles(RunWriter run, FinishedTest test)
{
    private readonly string folder = run.NewTest(test.Description.Method);

    public ReportEntry Write()
    {
        var evidence = test.Evidence;
        var attachments = evidence.Recordings
            .OrderBy(each => (each.Kind, each.Name.Length))
            .ThenBy(each => each.Name, StringComparer.Ordinal)
            .Select(each => new AttachmentRecord(each.Kind, Add(each.Name, file => BusyFiles.Move(each.File, file))))
            .ToList();
        if (test.Verdict.HasFailed)
        {
            attachments.AddRange(AddLog("console.txt", evidence.Console), AddLog("server.txt", evidence.ServerLog));
        }

        var record = test.ToRecord().Without(test.Credentials) with
        {
            Attachments = attachments,
            Comparisons = [.. test.Comparisons.Select(AddComparison)],
        };
        run.Add(folder, record);
        return new(run, folder, record);
    }

    private static string Format(LogRecord log)
    {
        if (log.Entries.Count == 0)
        {
            return "Nothing was logged.\n";
        }

        var text = new StringBuilder(log.Omitted > 0 ? $"{log.Omitted} earlier entries are left out.\n" : "");
        foreach (var entry in log.Entries)
        {
            var source = entry.Source is "" ? "" : $"[{entry.Source}] ";
            text.Append(CultureInfo.InvariantCulture, $"{entry.AtMs / 1000.0,8:0.000} {entry.Level,-8} {source}{entry.Text}\n");
        }

        return text.ToString();
    }

    private ComparisonRecord AddComparison(ScreenshotComparison comparison, int index)
    {
        var prefix = $"{index + 1}-{FileNames.From(comparison.Name)}";
        string? AddImage(string role, byte[]? png) =>
            png is null ? null : Add($"{prefix}-{role}.png", file => File.WriteAllBytes(file, png));

        var expected = AddImage("expected", comparison.Expected);
        var actual = AddImage("actual", comparison.Actual)!;
        var difference = AddImage("diff", comparison.Difference);
        return new(comparison.Name, expected, actual, difference);
    }

    private AttachmentRecord AddLog(string name, LogTail tail)
    {
        var text = Format(tail.Last().Without(test.Credentials));

        // Not WriteAllText, which throws at half a surrogate pair.
        return new(AttachmentKind.Log, Add(name, file => File.WriteAllBytes(file, Encoding.UTF8.GetBytes(text))));
    }

    private string Add(string name, Action<string> write)
    {
        var path = $"{folder}/{name}";
        var file = run.Reserve(path);
        write(file);
        test.Verdict.Ending.Attach?.Invoke(file);
        return path;
    }
}
