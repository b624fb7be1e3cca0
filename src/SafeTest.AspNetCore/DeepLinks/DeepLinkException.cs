namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>A test cannot be shown. The message is for the person who opened the deep link.</summary>
internal sealed class DeepLinkException(string message, Exception? cause = null) : Exception(message, cause);
