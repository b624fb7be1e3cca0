using SafeTest.Runtime;

namespace SafeTest;

/// <summary>
/// The app did not handle an exception during a test, or an assertion failed in a lambda. The inner exception is the original error.
/// </summary>
public sealed class AppCrashedException : SafeTestException
{
    /// <param name="crash">The crash.</param>
    /// <param name="isSecondFailure">Whether the test has failed already. Runners show only the message of a second failure.</param>
    internal AppCrashedException(Crash crash, bool isSecondFailure)
        : base(isSecondFailure ? DescribeWithStack(crash) : Describe(crash), isSecondFailure ? null : crash.Exception)
    {
    }

    internal static string Describe(Crash crash) => $"{Heading(crash)}{crash.Exception.GetType().Name}: {crash.Exception.Message.Trim()}";

    internal static string Heading(Crash crash) => $"Unhandled exception in {crash.Place}: ";

    private static string DescribeWithStack(Crash crash) => $"{Heading(crash)}{crash.Exception}{Environment.NewLine}";
}
