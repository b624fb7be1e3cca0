namespace SafeTest.Core.Tests;

/// <summary>A test's error from a runner that keeps only its text. The message names the type, if that matters.</summary>
internal sealed class ReportedException(string message, string? stack) : Exception(message)
{
    public override string? StackTrace => stack;
}
