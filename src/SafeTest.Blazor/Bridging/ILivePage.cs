using System.Linq.Expressions;

namespace SafeTest.Blazor.Bridging;

/// <summary>A renderer that a test can reach into: a circuit's, or the one in a browser.</summary>
internal interface ILivePage
{
    /// <returns>The awaited result as the only item, or no item if the page has no such target.</returns>
    Task<object?[]> RunAsync(LambdaExpression expression, BridgeTarget target);
}
