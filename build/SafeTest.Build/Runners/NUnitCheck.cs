namespace SafeTest.Build.Runners;

/// <summary>An old NUnit adapter does not know today's .NET, and so finds no test.</summary>
internal sealed class NUnitCheck(TestProject project, Repair repair) : RunnerCheck(project, repair)
{
    private const string Framework = "NUnit";

    protected override string OwnPackage => "SafeTest.NUnit";

    protected override string Adapter => "NUnit3TestAdapter";

    protected override void Check()
    {
        if (IsOlder(Framework, Versions.LowestNUnit))
        {
            Repair.Add(Framework, Versions.LowestNUnit);
        }

        if (IsOlder(Adapter, Versions.LowestNUnitAdapter))
        {
            AddAdapter();
        }
    }

    protected override void AddAdapter()
    {
        RaiseTestSdk();
        Repair.Add(Adapter, Versions.NUnitAdapter);
    }
}
