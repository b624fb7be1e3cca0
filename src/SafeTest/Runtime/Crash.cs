namespace SafeTest.Runtime;

/// <summary>An exception that the app did not handle.</summary>
/// <param name="Place">Where it happened, in words that follow "in".</param>
/// <param name="Exception">The exception.</param>
internal sealed record Crash(string Place, Exception Exception);
