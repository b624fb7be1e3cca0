using SafeTest.Package.Tests.Support;

namespace SafeTest.React.Tests.Serving;

/// <summary>The fixture app in a process of its own, as under dotnet run.</summary>
internal sealed class RunningApi(Child process, string url) : IDisposable
{
    public const string Key = "a key that only these tests and their app have";

    public string Url => url;

    public static async Task<RunningApi> StartAsync()
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;
        var output = configuration == "Debug" ? "bin/Debug" : $"obj/safetest/{configuration}/bin";
        var environment = new Dictionary<string, string>
        {
            ["ASPNETCORE_ENVIRONMENT"] = "Development",
            ["ASPNETCORE_URLS"] = "http://127.0.0.1:0",
            ["SAFETEST_KEY"] = Key,
        };
        var process = new Child(Site.ApiFolder, environment, Child.Dotnet, Path.Combine(Site.ApiFolder, output, "net10.0", "Api.dll"));
        var line = await process.LineAsync("listening on");
        return new(process, line.Split(' ')[^1]);
    }

    public void Dispose() => process.Dispose();
}
