namespace SafeTest.Package.Tests.Support;

/// <summary>The packages, packed once by the documented command.</summary>
internal static class Feed
{
    // Above any SafeTest that this machine has restored before.
    public const string Version = "999.0.0";

    private static readonly Lazy<Task<string>> Packed = new(async () =>
    {
        var folder = Repo.NewFolder("feed");
        string[] pack = ["pack", "SafeTest.Generators.sln", "-c", "Release", "-o", folder, "--no-restore", $"-p:PackageVersion={Version}", .. WarmBuild.WithoutStyleRules];
        (await WarmBuild.RunAsync(Repo.Root, new Dictionary<string, string>(), pack)).Succeeds();
        return folder;
    });

    /// <summary>Where they are unpacked, so that the machine's own package folder never gets them.</summary>
    public static string Cache { get; } = Repo.NewFolder("packages");

    public static Task<string> FolderAsync() => Packed.Value;
}
