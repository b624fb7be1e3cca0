namespace SafeTest;

/// <summary>A value cannot go between the test's process and an app that runs elsewhere, such as in the browser.</summary>
public sealed class BoundaryException : Exception
{
    internal BoundaryException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    /// <summary>Whether the test has been told of this exception, so that the app need not report it again as a crash.</summary>
    internal bool IsReported { get; set; }
}
