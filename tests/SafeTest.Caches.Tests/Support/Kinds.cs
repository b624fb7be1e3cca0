namespace SafeTest.Caches.Tests.Support;

internal static class Kinds
{
    /// <summary>The caches that the app's code calls.</summary>
    public static IEnumerable<string> OfData => ["memory", "static", "distributed", "far", "hybrid", "hybrid-far", "fusion", "fusion-far", "fusion-as-hybrid"];

    /// <summary>The caches of responses and markup.</summary>
    public static IEnumerable<string> OfOutput => ["output", "response", "tag", "distributed-tag"];

    public static IEnumerable<string> All => [.. OfData, .. OfOutput];

    public static string PathOf(string kind, string key) => OfData.Contains(kind) ? $"shelf/{kind}/{key}" : $"{kind}/{key}";

    public static async Task<string> ReadAsync(this HttpClient http, string kind, string key) => (await http.GetStringAsync(PathOf(kind, key))).Trim();

    /// <summary>Asks the app for a cached level, as the calling test.</summary>
    public static async Task<string> ReadAsync(this SafePageTestBase test, string kind, string key)
    {
        using var http = new HttpClient { BaseAddress = test.AppUrl };
        return await http.ReadAsync(kind, key);
    }

    public static async Task<string> ReadAsOtherTestAsync(string kind, string key)
    {
        string level = null;
        await OtherTest.RunAsync(async other => level = await other.ReadAsync(kind, key));
        return level;
    }

    public static Shelf Shelf(this SafePageTestBase test, string kind) => test.AppServices.GetRequiredService<Shelves>().All[kind];

    /// <summary>Runs code as a hosted service, which belongs to no test.</summary>
    public static Task OnQueueAsync(this SafePageTestBase test, Func<Task> job) => test.AppServices.GetRequiredService<QueueWorker>().RunAsync(async () =>
    {
        await job();
        return "";
    });
}
