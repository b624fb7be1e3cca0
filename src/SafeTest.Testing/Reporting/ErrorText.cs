using System.Diagnostics;
using System.Reflection;
using SafeTest.Artifacts;
using SafeTest.Report.Format;

namespace SafeTest.Reporting;

/// <summary>Describes an exception for the report, with the lines of the user's code that it came from.</summary>
internal static class ErrorText
{
    private const int MostLength = 50_000;
    private const int LinesAround = 3;

    /// <summary>A runner's own wrapper, known by name since this assembly knows no runner, adds nothing to the test's exception.</summary>
    public static Exception Unwrap(Exception error) =>
        error.InnerException is { } inner && (error is TargetInvocationException || error.GetType().Name == "TestFailedException") ? Unwrap(inner) : error;

    public static ErrorRecord Describe(Exception error)
    {
        var stack = error.StackTrace + (error.InnerException is { } cause ? $"\n\nCaused by {cause}" : "");
        return new(LogTail.Shorten($"{error.GetType().Name}: {error.Message}", MostLength), stack is "" ? null : LogTail.Shorten(stack, MostLength), FindSource(error));
    }

    private static SourceRecord? FindSource(Exception error) => new StackTrace(error, fNeedFileInfo: true).GetFrames()
        .Where(frame => !IsOurs(frame.GetMethod()?.Module.Assembly) && File.Exists(frame.GetFileName()))
        .Select(frame => Read(frame.GetFileName()!, frame.GetFileLineNumber()))
        .FirstOrDefault(source => source is not null);

    private static bool IsOurs(Assembly? assembly) => assembly?.GetName().Name is "SafeTest" or "SafeTest.Testing" or "SafeTest.Blazor" or "SafeTest.AspNetCore";

    private static SourceRecord? Read(string file, int line)
    {
        try
        {
            var first = Math.Max(1, line - LinesAround);
            List<string> lines = [.. File.ReadLines(file).Take(line + LinesAround).Skip(first - 1)];
            return line > 0 && line - first < lines.Count ? new(file, line, first, lines) : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
