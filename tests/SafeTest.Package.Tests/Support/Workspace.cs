using System.Security;

namespace SafeTest.Package.Tests.Support;

/// <summary>A user's folder outside the checkout. It restores from the packed packages and the machine's package folder alone.</summary>
internal sealed class Workspace
{
    private static readonly Dictionary<string, string> Environment = new()
    {
        ["NUGET_PACKAGES"] = Feed.Cache,
        ["NUGET_FALLBACK_PACKAGES"] = Repo.Recorded("PackageFolder"),
    };

    private Workspace(string folder) => Folder = folder;

    public string Folder { get; }

    public string this[string path] => Path.Combine(Folder, path);

    public static async Task<Workspace> CreateAsync(string name = "work")
    {
        var workspace = new Workspace(Repo.NewFolder(name));
        workspace.Write("nuget.config", $"""
            <configuration>
              <packageSources>
                <clear />
                <add key="packed" value="{SecurityElement.Escape(await Feed.FolderAsync())}" />
                <add key="machine" value="{SecurityElement.Escape(Repo.Recorded("PackageFolder"))}" />
              </packageSources>
            </configuration>
            """);
        return workspace;
    }

    public void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path]));
        File.WriteAllText(this[path], text);
    }

    public void Edit(string path, string before, string after)
    {
        var text = File.ReadAllText(this[path]);
        Assert.Contains(before, text);
        Write(path, text.Replace(before, after, StringComparison.Ordinal));
    }

    /// <param name="arguments">Separated by spaces.</param>
    public Task<Outcome> TryAsync(string arguments) => WarmBuild.RunAsync(Folder, Environment, arguments.Split(' '));

    public async Task<Outcome> DotnetAsync(string arguments) => (await TryAsync(arguments)).Succeeds();

    /// <summary>Starts a command that shares no MSBuild process with another.</summary>
    public Child Start(string arguments) => new(Folder, Environment, [Child.Dotnet, .. arguments.Split(' ')]);

    public async Task<List<TestOutcome>> TestAsync(string arguments, string reportFlag = "--logger trx")
    {
        var results = $"results-{Guid.NewGuid():N}";
        Directory.CreateDirectory(this[results]);
        return Trx.Read(this[results], await TryAsync($"test {arguments} {reportFlag} --results-directory {results}"));
    }
}
