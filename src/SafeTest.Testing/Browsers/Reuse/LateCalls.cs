using System.Collections.Concurrent;
using SafeTest.Core.Tests;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Reuse;

/// <summary>Tells a test, once for each point, that an earlier test's work has called the real member despite the override.</summary>
internal sealed class LateCalls(TestState test)
{
    private readonly ConcurrentDictionary<string, bool> noted = new();

    /// <param name="owner">The test that has the page.</param>
    /// <param name="id">The point that the earlier test's work has called.</param>
    public void Note(TestScope owner, string id)
    {
        if (owner != test.Scope || !noted.TryAdd(id, true))
        {
            return;
        }

        if (test.Overrides.All.FirstOrDefault(point => point.Info.Key.Id == id) is { } point)
        {
            test.Evidence.Notes.Enqueue(
                $"Work that an earlier test left running in this reused page called {point.Info.Name}, and got the real member. "
                + "If this test relies on that work, give it [ReusePage(false)].");
        }
    }
}
