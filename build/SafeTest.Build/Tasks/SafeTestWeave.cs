using SafeTest.Build.Weaving;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestWeave : WeavingTask
{
    protected override string WayAround => "-p:SafeTestEnabled=false builds without SafeTest";

    protected override IEnumerable<BuildProblem> Weave(IEnumerable<string> references) => Weaver.Weave(Assembly, references, KeyFile);
}
