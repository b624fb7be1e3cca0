namespace SafeTest.Tool;

/// <summary>The command cannot do what was asked. The message is all that its user needs to see.</summary>
internal sealed class UsageException(string message) : Exception(message);
