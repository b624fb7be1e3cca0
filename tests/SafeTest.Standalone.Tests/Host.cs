[assembly: Parallelize(Workers = 2, Scope = ExecutionScope.MethodLevel)]
[assembly: ReusePage]

// The quick run leaves this project's shared scenarios to the other projects that have them.
[assembly: TestCategory("RepeatsScenarios")]

namespace Scenarios;

internal static class Host
{
    public const string Renderer = "WebAssembly";
}
