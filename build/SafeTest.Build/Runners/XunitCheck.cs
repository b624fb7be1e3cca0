namespace SafeTest.Build.Runners;

/// <summary>xUnit 2 and xUnit v3 declare the same types in different packages, so a project can have only one of them.</summary>
internal sealed class XunitCheck(TestProject project, Repair repair) : RunnerCheck(project, repair)
{
    private const string Metapackage = "xunit.v3";
    private const string Runner = "xunit.v3.runner.inproc.console";
    private const string Framework = "xunit.v3.extensibility.core";

    protected override string OwnPackage => "SafeTest.Xunit";

    protected override string Adapter => "xunit.runner.visualstudio";

    private IEnumerable<RestoredPackage> Xunit2 =>
        new[] { Packages["xunit.extensibility.core"], Packages["xunit.assert"] }.OfType<RestoredPackage>();

    protected override void Check()
    {
        foreach (var package in Xunit2)
        {
            Repair.Because("SafeTest needs xUnit v3, and this project has xUnit 2.");
            Repair.Remove(package);
        }

        if (Xunit2.Any() || new[] { Metapackage, Runner, Framework }.Any(name => IsOlder(name, Versions.LowestXunit)))
        {
            Upgrade();
        }

        if (IsOlder(Adapter, Versions.LowestXunitAdapter))
        {
            AddAdapter();
        }

        ReplacePlaywrightPackage("Microsoft.Playwright.Xunit", "Microsoft.Playwright.Xunit.v3");
    }

    protected override void AddAdapter()
    {
        RaiseTestSdk();
        Repair.Add(Adapter, Versions.XunitAdapter);
    }

    private void Upgrade()
    {
        Repair.Raise("xunit.analyzers", Versions.XunitAnalyzers);
        var own = Project.References.Keys.Where(name => name.StartsWith(Metapackage, StringComparison.OrdinalIgnoreCase)).ToList();
        own.ForEach(name => Repair.Raise(name, Versions.Xunit));
        if (Project.IsProgram && own.Count == 0)
        {
            Repair.Add(Metapackage, Versions.Xunit);
        }
    }
}
