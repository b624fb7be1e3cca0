using System.Collections.Concurrent;

namespace SafeTest.Blazor.Bridging;

/// <summary>The renderers of the page that one test opened last.</summary>
internal sealed class LivePages
{
    private readonly ConcurrentStack<ILivePage> pages = new();

    public IReadOnlyList<ILivePage> NewestFirst => [.. pages];

    public void Add(ILivePage page) => pages.Push(page);

    public void Clear() => pages.Clear();
}
