using System.Collections.Concurrent;

namespace SafeTest.Runtime;

/// <summary>
/// A page that outlives its tests. Its requests, circuit and outer components belong to a scope of the page's own,
/// which stands for whichever test is seated. Work that a test has started stays that test's, also once it has left.
/// </summary>
internal sealed class Seat
{
    private readonly ConcurrentDictionary<string, bool> askedWhileLoading = new();
    private volatile TestScope? tenant;
    private volatile bool isLoading;

    public Seat(TestScope page) => (Page, page.Seat) = (page, this);

    /// <summary>Raised with the seated test and the id of a point that it has overridden, when an earlier test's work calls that point.</summary>
    public event Action<TestScope, string>? CalledLate;

    public TestScope Page { get; }

    public TestScope? Tenant => tenant;

    /// <summary>Whether the page is loading to be kept, so that what starts now is the page's and not the seated test's.</summary>
    public bool IsLoading => isLoading;

    public void Take(TestScope test) => (test.Seat, tenant) = (this, test);

    public void Leave() => tenant = null;

    public void BeginLoading()
    {
        askedWhileLoading.Clear();
        isLoading = true;
    }

    /// <returns>The points that loading has called, and that a later test will not call again.</returns>
    public IReadOnlyList<string> EndLoading()
    {
        isLoading = false;
        return [.. askedWhileLoading.Keys];
    }

    /// <summary>The test that code of the page's own scope runs as.</summary>
    /// <param name="flowing">The scope that has flowed into that code.</param>
    public TestScope Resolve(TestScope? flowing) => flowing?.Seat == this && flowing != Page ? flowing : tenant ?? Page;

    public void NoteCall(TestScope caller, string id)
    {
        if (isLoading)
        {
            askedWhileLoading.TryAdd(id, true);
        }

        if (caller.HasEnded && tenant is { HasEnded: false } now && now.Claims(id))
        {
            CalledLate?.Invoke(now, id);
        }
    }
}
