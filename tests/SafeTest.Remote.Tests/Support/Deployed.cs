using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Xml.Linq;
using Mono.Cecil;

namespace SafeTest.Remote.Tests.Support;

/// <summary>A fixture app in a process of its own, from a copy of its output.</summary>
internal sealed class Deployed(Child process, string[] urls) : IDisposable
{
    /// <summary>It has characters that a header, a URL and a form each have to encode.</summary>
    public static readonly string Key = $"é &+{Guid.NewGuid():N}";

    private static readonly Lazy<Task<Deployed>> SharedApp = new(() => StartAsync(Key, ServeHttpsToo));
    private static readonly Lazy<Task<Deployed>> OtherBuildApp = new(() => StartAsync(Key, (folder, _) => Edit(folder, "Parts", module =>
        module.GetType("Parts.Product").Fields.Add(new("Weight", FieldAttributes.Public, module.TypeSystem.Int32)))));

    public static Task<Deployed> Shared => SharedApp.Value;

    /// <summary>The same app from another version of its source.</summary>
    public static Task<Deployed> OtherBuild => OtherBuildApp.Value;

    public Child Process => process;

    public string Url => urls[0] + "/";

    public string HttpsUrl => urls[1] + "/";

    public int Port => new Uri(Url).Port;

    public static string Output(string project) => Path.Combine(Repo.Root, "tests", project, "bin", Repo.Recorded("Configuration"), "net10.0");

    public static async Task<Deployed> StartAsync(string key, Action<string, Dictionary<string, string>> prepare = null, string fixture = "Hosted")
    {
        var configuration = Repo.Recorded("Configuration");
        var folder = Repo.NewFolder();
        Copy(Path.Combine(Repo.Root, "tests/fixtures", fixture, configuration == "Debug" ? "bin/Debug" : $"obj/safetest/{configuration}/bin", "net10.0"), folder);

        // A fixture's own settings name fixed ports.
        File.WriteAllText(Path.Combine(folder, "appsettings.json"), "{}");
        var environment = new Dictionary<string, string>
        {
            ["SAFETEST_KEY"] = key,
            ["Deployed"] = "true",
            ["ASPNETCORE_ENVIRONMENT"] = fixture == "Hosted" ? "Staging" : "Development",
            ["Kestrel__Endpoints__Http__Url"] = "http://127.0.0.1:0",
            ["Logging__LogLevel__Microsoft.AspNetCore"] = "Warning",
            ["Logging__LogLevel__Microsoft.Hosting"] = fixture == "Hosted" ? "Warning" : "Information",
        };
        prepare?.Invoke(folder, environment);
        var process = new Child(folder, environment, Child.Dotnet, Path.Combine(folder, fixture + ".dll"));
        return new(process, [.. (await process.LineAsync("istening on")).Split(' ').Where(word => word.StartsWith("http", StringComparison.Ordinal)).Order(StringComparer.Ordinal)]);
    }

    public static void Copy(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var file in Directory.GetFiles(from))
        {
            File.Copy(file, Path.Combine(to, Path.GetFileName(file)));
        }
    }

    /// <summary>Deploys tests for deep links as on another machine, where nothing is at the paths that the build has recorded.</summary>
    public static void AddTests(string folder, Dictionary<string, string> environment)
    {
        const string Tests = "SafeTest.WebAssembly.Tests";
        Copy(Output(Tests), Path.Combine(folder, "safetest"));
        foreach (var file in Directory.GetFiles(folder, Tests + ".safetest.xml", SearchOption.AllDirectories))
        {
            var index = XElement.Load(file);
            index.SetAttributeValue("assembly", Path.Combine(folder, "gone.dll"));
            index.Add(new XElement("source", Path.Combine(folder, "Gone.cs")));
            index.Save(file);
        }
    }

    public static void Edit(string folder, string assembly, Action<ModuleDefinition> edit)
    {
        using var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(folder);
        var path = Path.Combine(folder, assembly + ".dll");
        using var module = ModuleDefinition.ReadModule(path, new() { InMemory = true, AssemblyResolver = resolver });
        edit(module);
        module.Write(path);
    }

    public void Dispose() => process.Dispose();

    public static void StopShared()
    {
        foreach (var app in new[] { SharedApp, OtherBuildApp }.Where(app => app.IsValueCreated && app.Value.IsCompletedSuccessfully))
        {
            app.Value.Result.Dispose();
        }
    }

    private static void ServeHttpsToo(string folder, Dictionary<string, string> environment)
    {
        using var pair = RSA.Create(2048);
        using var certificate = new CertificateRequest("CN=localhost", pair, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1).CreateSelfSigned(DateTimeOffset.Now.AddDays(-1), DateTimeOffset.Now.AddDays(1));
        File.WriteAllBytes(Path.Combine(folder, "site.pfx"), certificate.Export(X509ContentType.Pfx));
        environment["Kestrel__Endpoints__Https__Url"] = "https://127.0.0.1:0";
        environment["Kestrel__Endpoints__Https__Certificate__Path"] = "site.pfx";
    }
}
