using Microsoft.Playwright;
using SafeTest.Sessions;

namespace SafeTest.Lifecycle;

/// <summary>What a session asks of the instance of the user's test class.</summary>
/// <param name="Type">The class.</param>
/// <param name="ContextOptions">Its <c>ContextOptions()</c>.</param>
/// <param name="Describe">Tells which test the instance runs. Not to be asked before the constructor has ended.</param>
/// <param name="DescribeIfKnown">The same, but null while the runner has not told.</param>
internal sealed record TestClass(
    Type Type,
    Func<BrowserNewContextOptions> ContextOptions,
    Func<TestDescription> Describe,
    Func<TestDescription?> DescribeIfKnown);
