namespace SafeTest;

/// <summary>An assertion on the calls of a spy or an override point has failed.</summary>
public sealed class CallAssertionException : SafeTestException
{
    internal CallAssertionException(string message)
        : base(message)
    {
    }
}
