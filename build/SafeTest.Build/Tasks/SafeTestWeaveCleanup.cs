using SafeTest.Build.RunEnd;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestWeaveCleanup : WeavingTask
{
    protected override string WayAround => "a test project is woven to run AfterAll, and to see the results of its tests";

    protected override IEnumerable<BuildProblem> Weave(IEnumerable<string> references) => TestWeaver.Weave(Assembly, references, KeyFile);
}
