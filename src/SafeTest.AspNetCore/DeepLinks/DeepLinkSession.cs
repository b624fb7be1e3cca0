using SafeTest.Runtime;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>A test that has run up to its first <c>RenderAsync</c> and waits there while a person looks at its page.</summary>
/// <param name="Name">The test's name, as the person who opened the deep link sees it.</param>
/// <param name="Scope">The test.</param>
/// <param name="Url">The address that the test was about to open.</param>
/// <param name="Script">The script that a test would put into each of its pages.</param>
/// <param name="EndAsync">Unwinds the test and runs its clean-up.</param>
internal sealed record DeepLinkSession(string Name, TestScope Scope, Uri Url, string Script, Func<Task> EndAsync)
{
    /// <summary>The app's path base, as the person's browser sees it.</summary>
    public string PathBase { get; init; } = "";
}
