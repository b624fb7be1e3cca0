namespace SafeTest.Build.Runners;

/// <summary>MSTest's adapter finds no test unless the framework has the very same version.</summary>
internal sealed class MSTestCheck(TestProject project, Repair repair) : RunnerCheck(project, repair)
{
    private const string Metapackage = "MSTest";
    private const string Framework = "MSTest.TestFramework";

    protected override string OwnPackage => "SafeTest.MSTest";

    protected override string Adapter => "MSTest.TestAdapter";

    protected override void Check()
    {
        if (new[] { Metapackage, Adapter, Framework }.Any(name => IsOlder(name, Versions.LowestMSTest)) || IsMixed())
        {
            Upgrade();
        }

        ReplacePlaywrightPackage("Microsoft.Playwright.MSTest", "Microsoft.Playwright.MSTest.v4");
    }

    protected override void AddAdapter() => Upgrade();

    private bool IsMixed()
    {
        var adapter = Packages[Adapter];
        var framework = Packages[Framework];
        if (adapter is null || framework is null || adapter.VersionText == framework.VersionText)
        {
            return false;
        }

        Repair.Because($"{adapter} finds no test of {framework}, since the two need the same version.");
        return true;
    }

    private void Upgrade()
    {
        var version = Versions.MSTest;
        if (Packages[Framework] is { } framework && framework.Version > Version.Parse(version))
        {
            version = framework.VersionText;
        }

        RaiseTestSdk();
        Repair.Raise("Microsoft.Testing.Extensions.CodeCoverage", Versions.CodeCoverage);
        Repair.Raise("Microsoft.Testing.Extensions.TrxReport", Versions.TrxReport);
        foreach (var name in new[] { "MSTest.Analyzers", Framework, Adapter, Metapackage })
        {
            Repair.Raise(name, version);
        }

        if (Project.IsProgram && !Project.References.ContainsKey(Metapackage) && !Project.References.ContainsKey(Adapter))
        {
            Repair.Add(Metapackage, version);
        }
    }
}
