namespace SafeTest.Build.Runners;

/// <summary>
/// Finds the test packages with which a run would not compile, or would find no test and still succeed.
/// A version lower than SafeTest's own dependency reaches this check only if the project silences NuGet's NU1605.
/// </summary>
internal abstract class RunnerCheck(TestProject project, Repair repair)
{
    protected TestProject Project => project;

    protected RestoredPackages Packages => project.Packages;

    protected Repair Repair => repair;

    /// <summary>SafeTest's package for this test framework.</summary>
    protected abstract string OwnPackage { get; }

    /// <summary>The package through which VSTest runs this framework's tests.</summary>
    protected abstract string Adapter { get; }

    public static IEnumerable<BuildProblem> Run(TestProject project)
    {
        var repair = new Repair(project);
        RunnerCheck[] checks = [new MSTestCheck(project, repair), new XunitCheck(project, repair), new NUnitCheck(project, repair)];
        var lacksAdapter = project.NeedsAdapter && checks.All(check => project.Packages[check.Adapter] is null);
        foreach (var check in checks.Where(check => project.Packages[check.OwnPackage] is not null))
        {
            check.Check();
            if (lacksAdapter)
            {
                repair.Because($"Without {check.Adapter}, dotnet test finds no test in this project.");
                check.AddAdapter();
            }
        }

        CheckPlaywright(project.Packages, repair);
        return repair.IsNeeded ? [new(BuildProblem.UnsupportedRunner, repair.Message, File: project.File)] : [];
    }

    protected abstract void Check();

    protected abstract void AddAdapter();

    /// <summary>Notes a cause if a package is there in a lower version.</summary>
    protected bool IsOlder(string name, string lowest)
    {
        if (Packages[name] is not { } package || package.Version >= Version.Parse(lowest))
        {
            return false;
        }

        Repair.Because($"SafeTest needs {name} {lowest} or later, and this project has {package.VersionText}.");
        return true;
    }

    protected void RaiseTestSdk() => Repair.Raise("Microsoft.NET.Test.Sdk", Versions.TestSdk);

    /// <summary>
    /// Swaps the package of Playwright's base classes for the one that fits the new framework.
    /// Call this last, since that package depends on the framework.
    /// </summary>
    protected void ReplacePlaywrightPackage(string name, string successor)
    {
        if (Packages[name] is { } package)
        {
            Repair.Because($"{name} is for an older test framework than SafeTest, and {successor} takes its place.");
            Repair.Remove(package);
            Repair.Add(successor, Packages["Microsoft.Playwright"]?.VersionText ?? Versions.LowestPlaywright);
        }
    }

    private static void CheckPlaywright(RestoredPackages packages, Repair repair)
    {
        const string Lowest = Versions.LowestPlaywright;
        if (packages["Microsoft.Playwright"] is { } playwright && playwright.Version < Version.Parse(Lowest))
        {
            repair.Because($"SafeTest needs {playwright.Name} {Lowest} or later, and this project has {playwright.VersionText}.");
            repair.Add(playwright.Name, Lowest);
        }
    }
}
