using SafeTest.Runtime;

namespace SafeTest;

/// <summary>The app did not handle an exception during a test, or an assertion failed in a lambda. That exception is the inner one.</summary>
public sealed class AppCrashedException : SafeTestException
{
    internal AppCrashedException(Crash crash)
        : base(Describe(crash), crash.Exception)
    {
    }

    internal static string Describe(Crash crash) => $"Unhandled exception in {crash.Place}: {crash.Exception.GetType().Name}: {crash.Exception.Message}";
}
