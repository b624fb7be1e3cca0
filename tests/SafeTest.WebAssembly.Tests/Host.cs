[assembly: Parallelize(Workers = 2, Scope = ExecutionScope.MethodLevel)]
[assembly: ReusePage]

// Of the shared scenarios, the quick run takes only the mounts here.
[assembly: TestCategory("RepeatsScenarios")]

namespace Scenarios;

internal static class Host
{
    public const string Renderer = "WebAssembly";
}
