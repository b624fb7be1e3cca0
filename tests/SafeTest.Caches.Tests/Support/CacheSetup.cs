namespace SafeTest.Caches.Tests.Support;

public sealed class CacheSetup : SafeTestSetup
{
    /// <summary>The variable by which a child run turns sharing on.</summary>
    public const string Sharing = "SHARE_CACHES";

    public static bool SharesCaches => Environment.GetEnvironmentVariable(Sharing) is not null;

    public static IEnumerable<string> SeenAtSignIn => ["session/name", "shelf/memory/sign-in", "shelf/hybrid/sign-in", "shelf/fusion/sign-in"];

    public override void Configure(SafeTestOptions options)
    {
        options.App.ShareCaches = SharesCaches;
        options.SignIn("clerk", async page =>
        {
            foreach (var path in SeenAtSignIn)
            {
                await page.GotoAsync(path);
            }
        });
    }
}
