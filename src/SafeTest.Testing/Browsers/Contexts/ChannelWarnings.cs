using SafeTest.Core.Evidence;

namespace SafeTest.Browsers.Contexts;

/// <summary>
/// A page whose channel is broken can tell its test only through the console. That fails no test, since a test may take its page offline.
/// </summary>
internal static class ChannelWarnings
{
    // channel.js writes this.
    private const string Start = "SafeTest: The page cannot reach its test: ";

    public static void Note(string consoleText, TestEvidence? evidence)
    {
        if (consoleText.StartsWith(Start, StringComparison.Ordinal))
        {
            evidence?.FailureHints.Enqueue(
                $"A page lost its link to the test, and with it the test's overrides in the browser: {consoleText[Start.Length..]} "
                + "Look for a route, offline mode, a content security policy or a proxy that blocks _safetest/channel.");
        }
    }
}
