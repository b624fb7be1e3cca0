namespace SafeTest.Hosting.Tests.Support;

internal static class Requests
{
    private static readonly HttpClient Http = new();

    public static Task<string> GetAsync(this SafePageTestBase test, string path) => Http.GetStringAsync(new Uri(test.AppUrl, path));

    public static Task<string> AskAsync(this SafePageTestBase test, string question) => test.GetAsync($"ask/{question}");
}
