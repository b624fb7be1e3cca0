namespace SafeTest.Report.Tests.Adapters;

/// <summary>The child runs that the adapters' tests share. To save time, only one runner also has the tests that need a browser.</summary>
internal static class ScenarioRuns
{
    public static Func<Framework, Task<ChildRun>> WithBrowser { get; } = Frameworks.Once(framework => framework.RunAsync(Runner.TestingPlatform, "Ending Browsing"));

    private static Func<Framework, Task<ChildRun>> WithoutBrowser { get; } = Frameworks.Once(framework => framework.RunAsync(Runner.VSTest, "Ending"));

    public static Task<ChildRun> On(Framework framework, Runner runner) => (runner == Runner.VSTest ? WithoutBrowser : WithBrowser)(framework);
}
