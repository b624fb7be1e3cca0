namespace SafeTest.Caches.Tests;

/// <summary><see cref="OtherProcessTests"/> runs this again with sharing on.</summary>
[TestClass]
public class SharingTests : SafePageTest
{
    [TestMethod]
    public async Task Another_test_sees_an_entry_only_if_caches_are_shared()
    {
        Overrides.Stock.LevelAsync.Returns("mine");
        foreach (var kind in Kinds.All)
        {
            Assert.AreEqual("mine", await this.ReadAsync(kind, "shared"), kind);
            Assert.AreEqual(CacheSetup.SharesCaches ? "mine" : "real", await Kinds.ReadAsOtherTestAsync(kind, "shared"), kind);
        }
    }
}
