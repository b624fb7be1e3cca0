using SafeTest.Sessions;

namespace SafeTest.Lifecycle.DeepLinks;

/// <summary>An instance of a test class, which a deep link starts and ends with no test runner.</summary>
internal interface IDeepLinkable
{
    Task StartAsync(TestDescription test);

    /// <summary>Does not throw: the person has seen whatever went wrong.</summary>
    Task EndAsync();
}
