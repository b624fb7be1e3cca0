using System.Collections.Concurrent;
using SafeTest.Core.Evidence;
using SafeTest.Core.Points;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Reuse;

/// <summary>Tells a test, once for each point, that an earlier test's work has passed its override by.</summary>
internal sealed class LateCalls
{
    private readonly ConcurrentDictionary<string, bool> noted = new();

    public static void Note(TestScope test, string id)
    {
        if (test.Feature<LateCalls>().noted.TryAdd(id, true) && test.Feature<TestOverrides>().All.FirstOrDefault(point => point.Info.Key.Id == id) is { } point)
        {
            test.Feature<TestEvidence>().Notes.Enqueue(
                $"Work that an earlier test left running in this reused page called {point.Info.Name}, and got the real member. If this test relies on that work, give it [ReusePage(false)].");
        }
    }
}
