using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using SafeTest.Core.Evidence;
using SafeTest.Core.Tests;
using SafeTest.Report.Format;

namespace SafeTest.Features.Reporting;

/// <summary>Describes an exception for the report, with the lines of the user's code that it came from.</summary>
internal static partial class ErrorText
{
    private const int MostLength = 50_000;
    private const int LinesAround = 3;
    private const string MSTestWrapper = "Microsoft.VisualStudio.TestPlatform.MSTest.TestAdapter.ObjectModel.TestFailedException";

    // These ship their symbols, so their frames have files too.
    private static readonly string[] ToolTypes = ["Microsoft.Playwright.", "Microsoft.VisualStudio.TestPlatform."];

    private static readonly Lazy<string[]> OurTypes = new(() =>
        [.. AppDomain.CurrentDomain.GetAssemblies().Where(IsOurs).SelectMany(assembly => assembly.GetTypes()).Where(type => !type.IsNested).Select(type => type.FullName + ".")]);

    [GeneratedRegex(@"^\s*at (?<method>.+?\)) in (?<file>.+):line (?<line>[0-9]{1,9})\r?$", RegexOptions.Multiline)]
    private static partial Regex Frame { get; }

    /// <summary>A runner's own wrapper, known by name since this assembly knows no runner, adds nothing to the test's exception.</summary>
    public static Exception Unwrap(Exception error) =>
        error.InnerException is { } inner && (error is TargetInvocationException || error.GetType().FullName == MSTestWrapper) ? Unwrap(inner) : error;

    public static string MessageOf(Exception error) => error is ReportedException ? error.Message : $"{error.GetType().Name}: {error.Message}";

    public static string StackOf(Exception error) => error.StackTrace + (error.InnerException is { } cause ? $"\n\nCaused by {cause}" : "");

    public static ErrorRecord Describe(Exception error)
    {
        var stack = StackOf(error);
        return new(LogTail.Shorten(MessageOf(error), MostLength), stack is "" ? null : LogTail.Shorten(stack, MostLength), FindSource(error));
    }

    /// <summary>The lines of a stack trace that are in the user's code.</summary>
    public static IEnumerable<string> UsersLines(string? stack) => UsersMatches(stack ?? "").Select(frame => $"   {frame.Value.Trim()}");

    private static SourceRecord? FindSource(Exception error) => (error is ReportedException ? UsersFrames(error.StackTrace ?? "") : UsersFrames(error))
        .Where(frame => File.Exists(frame.File))
        .Select(frame => Read(frame.File!, frame.Line))
        .FirstOrDefault(source => source is not null);

    private static IEnumerable<(string? File, int Line)> UsersFrames(Exception error) => new StackTrace(error, fNeedFileInfo: true).GetFrames()
        .Where(frame => !IsOurs(frame.GetMethod()?.Module.Assembly))
        .Select(frame => (frame.GetFileName(), frame.GetFileLineNumber()));

    private static IEnumerable<(string? File, int Line)> UsersFrames(string stack) => UsersMatches(stack)
        .Select(frame => ((string?)frame.Groups["file"].Value, int.Parse(frame.Groups["line"].ValueSpan, CultureInfo.InvariantCulture)));

    private static IEnumerable<Match> UsersMatches(string stack) => Frame.Matches(stack)
        .Where(frame => !OurTypes.Value.Concat(ToolTypes).Any(type => frame.Groups["method"].ValueSpan.StartsWith(type, StringComparison.Ordinal)));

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
