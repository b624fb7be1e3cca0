using System.Collections.Concurrent;

namespace SafeTest.Runtime;

/// <summary>
/// Decides who owns the work of a page that was opened before its test. The page's requests, circuit and outer components
/// belong to a scope of its own, which stands for the test that has the page. Work belongs to the test that started it.
/// </summary>
internal sealed class PageScope
{
    private readonly ConcurrentDictionary<string, bool> calledWhileLoading = new();
    private volatile TestScope? test;
    private volatile bool isLoading;

    public PageScope(TestScope own)
    {
        Own = own;
        own.PageScope = this;
    }

    /// <summary>
    /// Raised when an earlier test's work calls a point that the page's test has overridden. Gives that test and the point's id.
    /// </summary>
    public event Action<TestScope, string>? CalledLate;

    /// <summary>The page's own scope.</summary>
    public TestScope Own { get; }

    /// <summary>The test that has the page.</summary>
    public TestScope? Test => test;

    /// <summary>Whether the page is loading to be reused. Work that starts meanwhile belongs to the page, and not to its test.</summary>
    public bool IsLoading => isLoading;

    public void GiveTo(TestScope next)
    {
        next.PageScope = this;
        test = next;
    }

    public void Release() => test = null;

    public void BeginLoading()
    {
        calledWhileLoading.Clear();
        isLoading = true;
    }

    /// <returns>The points that loading has called, and that a later test will not call again.</returns>
    public IReadOnlyList<string> EndLoading()
    {
        isLoading = false;
        return [.. calledWhileLoading.Keys];
    }

    /// <summary>The test that code of the page's own scope runs as.</summary>
    /// <param name="flowing">The scope that has flowed into that code.</param>
    public TestScope Resolve(TestScope? flowing)
    {
        if (flowing?.PageScope == this && flowing != Own)
        {
            return flowing;
        }

        return test ?? Own;
    }

    public void NoteCall(TestScope caller, string id)
    {
        if (isLoading)
        {
            calledWhileLoading.TryAdd(id, true);
        }

        if (caller.HasEnded && test is { HasEnded: false } current && current.Claims(id))
        {
            CalledLate?.Invoke(current, id);
        }
    }
}
