using System.Net;

namespace SafeTest.Package.Tests.DeepLinks;

/// <summary>The hosted WebAssembly fixture in a process of its own, from a copy of its output, as <c>dotnet run</c> would start it.</summary>
internal sealed class DeepLinkedApp : IDisposable
{
    private const string Tests = "SafeTest.WebAssembly.Tests";

    private readonly string output = Repo.NewFolder();

    public Child Process { get; private set; }

    public HttpClient Http { get; } = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false });

    public string Url => Http.BaseAddress.ToString();

    public string Index => Path.Combine(output, Tests + ".safetest.xml");

    public static async Task<DeepLinkedApp> StartAsync(params (string Name, string Value)[] settings)
    {
        var app = new DeepLinkedApp();
        var project = Path.Combine(Repo.Root, "tests/fixtures/Hosted");
        var configuration = Repo.Recorded("Configuration");
        var built = Path.Combine(project, configuration == "Debug" ? "bin/Debug" : $"obj/safetest/{configuration}/bin", "net10.0");

        // Other test projects have this app too.
        foreach (var file in Directory.GetFiles(built).Where(file => !file.EndsWith(".safetest.xml", StringComparison.Ordinal) || Path.GetFileName(file) == Path.GetFileName(app.Index)))
        {
            File.Copy(file, Path.Combine(app.output, Path.GetFileName(file)));
        }

        var environment = settings.Prepend((Name: "ASPNETCORE_ENVIRONMENT", Value: "Development")).GroupBy(each => each.Name).ToDictionary(same => same.Key, same => same.Last().Value);
        app.Process = new Child(project, environment, Child.Dotnet, Path.Combine(app.output, "Hosted.dll"), "--urls", "http://127.0.0.1:0");
        app.Http.BaseAddress = new Uri((await app.Process.LineAsync("Listening on")).Split(' ')[^1]);
        return app;
    }

    public static string Link(string test) => $"_safetest/open?test=Scenarios.Linked.{test}";

    public async Task<(HttpStatusCode Status, string Text)> GetAsync(string url, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        foreach (var (name, value) in headers)
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        using var response = await Http.SendAsync(request);
        return (response.StatusCode, WebUtility.HtmlDecode(await response.Content.ReadAsStringAsync()));
    }

    /// <returns>The cookie of the visit.</returns>
    public async Task<(string, string)> OpenAsync(string test)
    {
        using var response = await Http.GetAsync(Link(test));
        Assert.AreEqual(HttpStatusCode.Redirect, response.StatusCode, await response.Content.ReadAsStringAsync());
        return ("Cookie", response.Headers.GetValues("Set-Cookie").Single().Split(';')[0]);
    }

    public async Task<bool> HasLoadedTestsAsync() => (await Http.GetStringAsync("assemblies")).Split(' ').Any(name => name is Tests or "SafeTest.Testing" or "Microsoft.Playwright");

    public void Dispose()
    {
        Process.Dispose();
        Http.Dispose();
    }
}
