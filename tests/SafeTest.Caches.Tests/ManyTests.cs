using CachedApp.Components;

namespace SafeTest.Caches.Tests;

[TestClass]
[ReusePage]
public class ManyTests : SafePageTest
{
    public static IEnumerable<int> Numbers => Enumerable.Range(1, 200);

    [TestMethod]
    [DynamicData(nameof(Numbers))]
    public async Task Each_test_sees_its_own_value_in_every_cache(int number)
    {
        var value = $"level {number}";
        var level = Overrides.Stock.LevelAsync.Returns(value);

        // Only some, since a test that replaces a service cannot have a reused page.
        var price = "real price";
        if (number % 10 == 0)
        {
            price = $"price {number}";
            ReplaceService<IPrices>(new FixedPrices(price));
        }

        var view = await RenderAsync<Board>();

        await Expect(view.GetByRole(AriaRole.Listitem)).ToHaveTextAsync(Kinds.OfData.Select(_ => value));
        await Expect(view.GetByRole(AriaRole.Paragraph)).ToHaveTextAsync(price);
        foreach (var kind in Kinds.OfOutput)
        {
            Assert.AreEqual(value, await this.ReadAsync(kind, "board"), kind);
        }

        level.Returns("not from a cache");
        foreach (var kind in Kinds.All)
        {
            Assert.AreEqual(value, await this.ReadAsync(kind, "board"), kind);
        }
    }

    private sealed record FixedPrices(string Tea) : IPrices;
}
