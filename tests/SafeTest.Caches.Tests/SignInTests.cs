namespace SafeTest.Caches.Tests;

[TestClass]
[SignedInAs("clerk")]
public class SignInTests : SafePageTest
{
    [TestMethod]
    public async Task What_a_sign_in_has_cached_is_read_by_its_tests_and_one_test_cannot_end_its_session_for_another()
    {
        Overrides.Stock.LevelAsync.Returns("mine");
        foreach (var path in CacheSetup.SeenAtSignIn)
        {
            Assert.AreEqual("real", await TextAsync(Context, path), path);
        }

        await TextAsync(Context, "end-session");
        Assert.AreEqual("mine", await TextAsync(Context, "session/name"));

        await OtherTest.RunAsync(async other =>
        {
            Overrides.Stock.LevelAsync.Returns("the other's");
            Assert.AreEqual("real", await TextAsync(await other.NewSignedInContextAsync("clerk"), "session/name"));
        });
    }

    private static async Task<string> TextAsync(IBrowserContext context, string path) => await (await context.APIRequest.GetAsync(path)).TextAsync();
}
