using System.Text.Json;
using SafeTest.Package.Tests.Support;

namespace SafeTest.React.Tests.Serving;

/// <summary>The fixture app in a process of its own, as under dotnet run.</summary>
internal sealed class RunningApi(Child process, string url) : IDisposable
{
    public const string Key = "a key that only these tests and their app have";

    public string Url => url;

    /// <param name="devServer">The address of a running server, for SpaProxy to send browsers to.</param>
    public static async Task<RunningApi> StartAsync(string devServer = null)
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;
        var bin = configuration == "Debug" ? "bin/Debug" : $"obj/safetest/{configuration}/bin";
        var output = Path.Combine(Site.ApiFolder, bin, "net10.0");
        var environment = new Dictionary<string, string>
        {
            ["ASPNETCORE_ENVIRONMENT"] = "Development",
            ["ASPNETCORE_URLS"] = "http://127.0.0.1:0",
            ["SAFETEST_KEY"] = Key,
        };
        if (devServer is not null)
        {
            environment["ASPNETCORE_HOSTINGSTARTUPASSEMBLIES"] = "Microsoft.AspNetCore.SpaProxy";
            var settings = new { SpaProxyServer = new { ServerUrl = devServer, LaunchCommand = "node -v", WorkingDirectory = output } };
            await File.WriteAllTextAsync(Path.Combine(output, "spa.proxy.json"), JsonSerializer.Serialize(settings));
        }

        var process = new Child(Site.ApiFolder, environment, Child.Dotnet, Path.Combine(output, "Api.dll"));
        var line = await process.LineAsync("listening on");
        return new(process, line.Split(' ')[^1]);
    }

    public void Dispose() => process.Dispose();
}
