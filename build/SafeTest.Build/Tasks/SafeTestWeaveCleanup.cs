using SafeTest.Build.RunEnd;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestWeaveCleanup : WeavingTask
{
    protected override string WayAround => "a test project is woven only if it has a SafeTestSetup, to run AfterAll";

    protected override IEnumerable<BuildProblem> Weave(IEnumerable<string> references)
    {
        CleanupWeaver.Weave(Assembly, references, KeyFile);
        return [];
    }
}
