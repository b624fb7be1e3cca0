namespace SafeTest;

/// <summary>SafeTest cannot do what a test asks. The message says why, and what to do.</summary>
public class SafeTestException : Exception
{
    internal SafeTestException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
