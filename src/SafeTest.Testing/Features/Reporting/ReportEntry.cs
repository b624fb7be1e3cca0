using SafeTest.Features.SignIn;
using SafeTest.Report.Format;
using SafeTest.Report.Storage;

namespace SafeTest.Features.Reporting;

/// <summary>A result that is in the report.</summary>
internal sealed class ReportEntry(RunWriter run, string path, TestRecord record)
{
    /// <summary>Writes the result again, as a failure with these errors.</summary>
    public void Fail(IEnumerable<Exception> errors, Credentials credentials)
    {
        try
        {
            run.Add(path, (record with { Status = Status.Failed, Errors = [.. errors.Select(ErrorText.Describe)] }).Without(credentials));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The runner has the errors, and must not lose them to this one.
        }
    }
}
