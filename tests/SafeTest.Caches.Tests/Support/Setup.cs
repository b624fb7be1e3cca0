namespace SafeTest.Caches.Tests.Support;

public sealed class Setup : SafeTestSetup
{
    public override void Configure(SafeTestOptions options) => options.SignIn("clerk", async (page, _) =>
    {
        foreach (var path in new[] { "session/name", "shelf/memory/sign-in", "shelf/hybrid/sign-in", "shelf/fusion/sign-in" })
        {
            await page.GotoAsync(path);
        }
    });
}
