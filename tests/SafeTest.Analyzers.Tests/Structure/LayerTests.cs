using System.Collections.Concurrent;

namespace SafeTest.Analyzers.Tests.Structure;

/// <summary>Holds the structure that docs/how-it-works.md draws.</summary>
[TestClass]
public class LayerTests
{
    private const string Testing = "SafeTest.Testing";

    private static readonly List<string> Layers = ["Core", "Protocol", "Apps", "Browsers", "Mounts", "Features", "Lifecycle", "Api"];
    private static readonly ConcurrentDictionary<string, Lazy<IReadOnlyList<FolderUse>>> Known = new();

    public static IEnumerable<string> Projects =>
        Directory.GetDirectories(FolderUses.SourceFolder).Select(folder => Path.GetFileName(folder)).Order(StringComparer.Ordinal);

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void No_folders_use_each_other_in_a_circle(string project) => AssertNone(FolderUses.InCircles(UsesIn(project)));

    [TestMethod]
    public void Each_layer_uses_only_those_before_it()
    {
        var uses = UsesIn(Testing);

        CollectionAssert.AreEquivalent(Layers, uses.SelectMany(use => new[] { use.From, use.To }).Select(LayerOf).Distinct().ToList());
        AssertNone(uses.Where(use => Layers.IndexOf(LayerOf(use.To)) > Layers.IndexOf(LayerOf(use.From))));
    }

    [TestMethod]
    public void A_circle_is_found_through_constants_and_inferred_types_in_one_namespace()
    {
        var uses = FolderUses.In("Shop",
        [
            ("Till.cs", "class Till { public const int Size = 1; object Sum(Cart cart) => cart.Item.Price; }"),
            ("Carts/Cart.cs", "class Cart { public Item Item; }"),
            ("Items/Item.cs", "class Item { public int Price = Till.Size; }"),
            ("Pages/Page.cs", "class Page { Till till; }"),
        ]);

        var circles = FolderUses.InCircles(uses).Select(use => $"{use.From} > {use.To}");

        Assert.AreEqual(". > Carts, . > Items, Carts > Items, Items > .", string.Join(", ", circles));
    }

    private static void AssertNone(IEnumerable<FolderUse> uses) => Assert.IsEmpty(uses, $"\n{string.Join('\n', uses)}");

    private static string LayerOf(string folder) => folder.Split('/')[0];

    private static IReadOnlyList<FolderUse> UsesIn(string project) => Known.GetOrAdd(project, _ => new(() => FolderUses.InProject(project))).Value;
}
