using SafeTest.Core.Tests;
using SafeTest.Runtime;

namespace SafeTest.Features.Reporting;

/// <summary>Reports a crash once. The errors that it causes in the test repeat it, so only their stack frames are added.</summary>
internal static class CrashText
{
    // What Playwright says of a call that races the closing of its context.
    private const string Closed = "Target page, context or browser has been closed";

    public static IReadOnlyList<Exception> PutFirst(Crash crash, IReadOnlyList<Exception> errors)
    {
        var stack = ErrorText.StackOf(crash.Exception);
        var testFrames = errors.Where(error => FollowsFrom(crash, error))
            .SelectMany(error => ErrorText.UsersLines(error.StackTrace))
            .Where(line => !stack.Contains(line.Trim(), StringComparison.Ordinal))
            .Distinct()
            .ToList();
        if (testFrames.Count > 0)
        {
            stack += $"\n--- The test was cut short here ---\n{string.Join('\n', testFrames)}";
        }

        return [new ReportedException(AppCrashedException.Describe(crash), stack), .. errors.Where(error => !FollowsFrom(crash, error))];
    }

    private static bool FollowsFrom(Crash crash, Exception error)
    {
        string[] signs = [AppCrashedException.Heading(crash), crash.Exception.Message.Trim(), Closed];
        return signs.Any(sign => sign.Length > 0 && error.Message.Contains(sign, StringComparison.Ordinal));
    }
}
