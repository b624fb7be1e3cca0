using SafeTest.Runtime;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>A test that has run up to its first <c>RenderAsync</c> and waits there while a person looks at its page.</summary>
/// <param name="Name">What the visitor is told that they are in.</param>
/// <param name="Scope">The test.</param>
/// <param name="Url">What it was about to open.</param>
/// <param name="Script">What a test would put into each of its pages.</param>
/// <param name="EndAsync">Unwinds the test and runs its clean-up.</param>
internal sealed record DeepLinkSession(string Name, TestScope Scope, Uri Url, string Script, Func<Task> EndAsync)
{
    /// <summary>The app's path base, as the visitor's browser sees it.</summary>
    public string PathBase { get; init; } = "";
}

/// <summary>The part of deep links that needs the tests' own libraries. It is loaded with them.</summary>
internal interface IDeepLinkRunner
{
    /// <summary>A label for each data row. None for a test without parameters.</summary>
    IReadOnlyList<(string Key, string Label)> Rows(Type testClass, string method);

    Task<DeepLinkSession> StartAsync(Type testClass, string method, int? row, Uri address, IServiceProvider services);
}

/// <summary>A test cannot be shown. The message is for the visitor.</summary>
internal sealed class DeepLinkException(string message, Exception? cause = null) : Exception(message, cause);
