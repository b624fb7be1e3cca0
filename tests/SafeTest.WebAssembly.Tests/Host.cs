[assembly: Parallelize(Workers = 2, Scope = ExecutionScope.MethodLevel)]
[assembly: ReusePage]

namespace Scenarios;

internal static class Host
{
    public const string Renderer = "WebAssembly";
}
