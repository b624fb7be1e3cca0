namespace SafeTest;

/// <summary>A screenshot or a list of calls does not match its baseline, or has none that can be read.</summary>
public sealed class SnapshotException : SafeTestException
{
    internal SnapshotException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
