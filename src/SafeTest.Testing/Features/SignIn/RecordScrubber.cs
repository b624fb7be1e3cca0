using SafeTest.Report.Format;

namespace SafeTest.Features.SignIn;

/// <summary>
/// Takes credentials out of a test's result. Playwright's errors list a request's headers, and apps log tokens and pass them to members.
/// </summary>
internal static class RecordScrubber
{
    public static TestRecord Without(this TestRecord record, Credentials credentials) => !credentials.Exist ? record : record with
    {
        Name = credentials.Hide(record.Name),
        Errors = [.. record.Errors.Select(error => error.Without(credentials))],
        Notes = [.. record.Notes.Select(credentials.Hide)],
        Overrides = [.. record.Overrides.Select(point => point with { Calls = [.. point.Calls.Select(credentials.Hide)] })],
        Console = record.Console?.Without(credentials),
        ServerLog = record.ServerLog?.Without(credentials),
    };

    public static LogRecord Without(this LogRecord log, Credentials credentials)
    {
        var entries = log.Entries.Select(entry => entry with
        {
            Source = credentials.Hide(entry.Source),
            Text = credentials.Hide(entry.Text),
        });
        return log with { Entries = [.. entries] };
    }

    private static ErrorRecord Without(this ErrorRecord error, Credentials credentials) => error with
    {
        Message = credentials.Hide(error.Message),
        Stack = error.Stack is null ? null : credentials.Hide(error.Stack),
        Source = error.Source is null ? null : error.Source with { Lines = [.. error.Source.Lines.Select(credentials.Hide)] },
    };
}
