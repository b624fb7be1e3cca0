namespace SafeTest.Build.Runners;

/// <summary>A package, or a referenced project, as the restore has resolved it.</summary>
public sealed record RestoredPackage(string Name, string VersionText, bool IsProject, IReadOnlyList<string> Dependencies)
{
    /// <summary>A preview counts as its release.</summary>
    public Version Version => Version.Parse(VersionText.Split('-', '+')[0]);

    public override string ToString() => $"{Name} {VersionText}";
}
