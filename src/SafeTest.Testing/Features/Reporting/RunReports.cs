using System.Collections.Concurrent;
using System.Reflection;
using SafeTest.Browsers.Contexts;
using SafeTest.Core.Settings;
using SafeTest.Features.SignIn;
using SafeTest.Report.Format;
using SafeTest.Sessions;

namespace SafeTest.Features.Reporting;

/// <summary>One run's reports. There is more than one only where its tests have different settings.</summary>
internal sealed class RunReports(Assembly tests, SafeTestAppOptions appOptions, SharedContextOptions contextOptions)
{
    private readonly ConcurrentDictionary<ReportSettings, RunReport> reports = new();

    public RunReport For(SettingsReader reader) => reports.GetOrAdd(
        ReportSettings.Read(reader),
        settings => new(tests, settings, LaunchAddress.Deployed(new(reader, appOptions))));

    /// <summary>Adds a failure that no running test has: that of a test that never began, or of a step that many tests share.</summary>
    /// <param name="reader">The settings.</param>
    /// <param name="test">The test or step.</param>
    /// <param name="errors">Why it failed.</param>
    /// <param name="write">Writes a line to its output.</param>
    public void AddFailure(SettingsReader reader, TestDescription test, IEnumerable<Exception> errors, Action<string> write)
    {
        var record = FinishedTest.RecordOf(test, Status.Failed) with
        {
            StartedAt = DateTimeOffset.UtcNow,
            Errors = [.. errors.Select(ErrorText.Describe)],
        };
        try
        {
            For(reader).AddFailure(test.Method, record.Without(Credentials.SharedBy(contextOptions)), write);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException or SafeTestException)
        {
            // The runner has the failure, and must not lose it to this one.
        }
    }
}
