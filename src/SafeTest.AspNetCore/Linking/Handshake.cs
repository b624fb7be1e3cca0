namespace SafeTest.AspNetCore.Linking;

/// <summary>The request that opens a test's link to a running app. Every version must understand this much of every other.</summary>
internal static class Handshake
{
    public const string Route = "_safetest/link";
    public const string KeyHeader = "X-SafeTest-Key";
    public const string TestHeader = "X-SafeTest-Test";
    public const string VersionHeader = "X-SafeTest-Version";

    /// <summary>For how many seconds an end may be silent before it counts as gone.</summary>
    public const string TimeoutHeader = "X-SafeTest-Timeout";

    /// <summary>On the response of a process that was sent a linked test's request and has no link to that test.</summary>
    public const string UnlinkedHeader = "X-SafeTest-Unlinked";

    public const int MostTimeoutSeconds = 86_400;

    // Raise this with each change to the messages that has no release of its own.
    private const int Protocol = 2;

    public static readonly string Version = $"{typeof(Handshake).Assembly.GetName().Version!.ToString(3)} (protocol {Protocol})";

    /// <summary>Splits a time limit between the wait before a ping and the wait for its answer.</summary>
    public static (TimeSpan Interval, TimeSpan Timeout) KeepAlive(int seconds) =>
        (TimeSpan.FromSeconds(seconds / 4.0), TimeSpan.FromSeconds(seconds * 3 / 4.0));
}
