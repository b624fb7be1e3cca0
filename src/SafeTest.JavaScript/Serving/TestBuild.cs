using System.Text.Json;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.FileProviders.Physical;

namespace SafeTest.JavaScript.Serving;

/// <summary>What the test project's build has made of the front end. Nothing is read until it is needed.</summary>
internal sealed class TestBuild(string folder, string output)
{
    public const string Document = "index.html";

    /// <summary>The front end's own folder.</summary>
    public string Folder => folder;

    public string Output => output;

    /// <summary>The folder of the built files.</summary>
    public string Dist { get; } = Path.GetFullPath(Path.Combine(output, "dist"));

    public IFileProvider Files => field ??= new PhysicalFileProvider(Dist, ExclusionFilters.None);

    /// <summary>Vite's <c>base</c>, unescaped and with a slash at each end.</summary>
    public string Base => Settings.Base.StartsWith('/') ? Uri.UnescapeDataString(Settings.Base).TrimEnd('/') + "/" : "/";

    public IReadOnlyList<ProxyRule> Proxy => Settings.Proxy;

    private string SettingsFile => Path.Combine(output, "front-end.json");

    private ViteSettings Settings =>
        field ??= JsonSerializer.Deserialize<ViteSettings>(File.ReadAllText(SettingsFile), JsonSerializerOptions.Web)!;

    public void ThrowIfMissing()
    {
        if (!File.Exists(SettingsFile) || !Directory.Exists(Dist))
        {
            throw new SafeTestException($"The front end's test build is no longer at '{output}'. Build the tests where they will run.");
        }
    }

    private sealed record ViteSettings(string Base, IReadOnlyList<ProxyRule> Proxy);
}
