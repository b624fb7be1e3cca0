using System.Reflection;
using SafeTest.Core;
using SafeTest.Report.Storage;
using SafeTest.Sessions;

namespace SafeTest.Features.Reporting;

/// <summary>Tells where the report is. It does so in several ways, since none shows under every way of running tests.</summary>
internal static class Announcement
{
    public static string Line(ReportFolder folder) => $"SafeTest report: {folder.Index}";

    public static void Make(ReportFolder folder, Assembly tests, TestEnding ending)
    {
        ending.Announce?.Invoke(Line(folder));

        // By name, since NUnit loads the tests a second time.
        if (TestProcess.IsProgramOf(tests) && !ending.CopiesAttachments)
        {
            // On Microsoft.Testing.Platform, dotnet test hides a passing run's messages and lists its files.
            // Where the runner copies attachments this is left out, since a copy of the page would be empty.
            ending.Attach?.Invoke(folder.Index);
            return;
        }

        try
        {
            // SafeTest.Testing.targets prints this after VSTest.
            File.WriteAllText(Path.Combine(AppContext.BaseDirectory, "safetest-report.txt"), Line(folder));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Tests may run from a folder that is read-only, and the report is there all the same.
        }
    }
}
