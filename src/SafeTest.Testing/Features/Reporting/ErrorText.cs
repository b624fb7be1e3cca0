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

    // These tools ship their symbols, so their frames have files like the user's.
    private static readonly string[] ToolTypes = ["Microsoft.Playwright.", "Microsoft.VisualStudio.TestPlatform."];

    private static readonly Lazy<string[]> OurTypes = new(ListOurTypes);

    [GeneratedRegex(@"^\s*at (?<method>.+?\)) in (?<file>.+):line (?<line>[0-9]{1,9})\r?$", RegexOptions.Multiline)]
    private static partial Regex Frame { get; }

    /// <summary>
    /// Takes a runner's wrapper off the test's exception. MSTest's is known by name, since this assembly knows no runner.
    /// </summary>
    public static Exception Unwrap(Exception error)
    {
        var isWrapper = error is TargetInvocationException || error.GetType().FullName == MSTestWrapper;
        return isWrapper && error.InnerException is { } inner ? Unwrap(inner) : error;
    }

    public static string MessageOf(Exception error) =>
        error is ReportedException ? error.Message : $"{error.GetType().Name}: {error.Message}";

    public static string StackOf(Exception error) => error.StackTrace + (error.InnerException is { } cause ? $"\n\nCaused by {cause}" : "");

    public static ErrorRecord Describe(Exception error)
    {
        var stack = StackOf(error);
        var message = LogTail.Shorten(MessageOf(error), MostLength);
        return new(message, stack is "" ? null : LogTail.Shorten(stack, MostLength), FindSource(error));
    }

    /// <summary>The lines of a stack trace that are in the user's code.</summary>
    public static IEnumerable<string> UsersLines(string? stack) => UsersMatches(stack ?? "").Select(frame => $"   {frame.Value.Trim()}");

    private static SourceRecord? FindSource(Exception error)
    {
        var frames = error is ReportedException ? UsersFrames(error.StackTrace ?? "") : UsersFrames(error);
        return frames
            .Where(frame => File.Exists(frame.File))
            .Select(frame => Read(frame.File!, frame.Line))
            .FirstOrDefault(source => source is not null);
    }

    private static IEnumerable<(string? File, int Line)> UsersFrames(Exception error) =>
        from frame in new StackTrace(error, fNeedFileInfo: true).GetFrames()
        where !IsOurs(frame.GetMethod()?.Module.Assembly)
        select (frame.GetFileName(), frame.GetFileLineNumber());

    private static IEnumerable<(string? File, int Line)> UsersFrames(string stack) => UsersMatches(stack)
        .Select(frame => ((string?)frame.Groups["file"].Value, int.Parse(frame.Groups["line"].ValueSpan, CultureInfo.InvariantCulture)));

    private static IEnumerable<Match> UsersMatches(string stack) =>
        Frame.Matches(stack).Where(frame => IsUsersMethod(frame.Groups["method"].Value));

    private static bool IsUsersMethod(string method) =>
        !OurTypes.Value.Concat(ToolTypes).Any(type => method.StartsWith(type, StringComparison.Ordinal));

    private static string[] ListOurTypes()
    {
        var types = AppDomain.CurrentDomain.GetAssemblies().Where(IsOurs).SelectMany(assembly => assembly.GetTypes());
        return [.. types.Where(type => !type.IsNested).Select(type => type.FullName + ".")];
    }

    private static bool IsOurs(Assembly? assembly) =>
        assembly?.GetName().Name is "SafeTest" or "SafeTest.Testing" or "SafeTest.Blazor" or "SafeTest.AspNetCore"
        || assembly?.GetCustomAttributes<AssemblyMetadataAttribute>().Any(each => each.Key == "SafeTest.IsExtension") == true;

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
