using System.Collections.Concurrent;
using System.Linq.Expressions;

namespace SafeTest.Blazor.Bridging;

/// <summary>What a bridge's parameter is looked for among.</summary>
internal enum BridgeTarget
{
    Component,
    Service,
}

/// <summary>A renderer that a test can reach into: a circuit's, or the one in a browser.</summary>
internal interface ILivePage
{
    /// <returns>The awaited result as the only item, or no item if the page has no such target.</returns>
    Task<object?[]> RunAsync(LambdaExpression expression, BridgeTarget target);
}

/// <summary>The renderers of the page that one test opened last.</summary>
internal sealed class LivePages
{
    private readonly ConcurrentStack<ILivePage> pages = new();

    public IReadOnlyList<ILivePage> NewestFirst => [.. pages];

    public void Add(ILivePage page) => pages.Push(page);

    public void Clear() => pages.Clear();
}
