namespace SafeTest.Caches.Tests;

/// <summary>Tests that also serve as deep links.</summary>
[TestClass]
public class Visited : SafePageTest
{
    [TestMethod]
    public async Task Shows_a_level()
    {
        Overrides.Stock.LevelAsync.Returns("visited");

        await Expect(await RenderAsync("shelf/memory/visited")).ToHaveTextAsync("visited");
    }

    [TestMethod]
    [OwnsApp]
    public async Task Shows_a_workers_level()
    {
        Overrides.Stock.LevelAsync.Returns("owned");

        await Expect(await RenderAsync("queue/any")).ToHaveTextAsync("owned");
    }
}
